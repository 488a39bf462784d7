package dev.galley.articles.recipient.http;

import static java.util.Objects.requireNonNullElse;

import com.fasterxml.jackson.annotation.JsonInclude;
import dev.galley.articles.account.domain.Caller;
import dev.galley.articles.account.http.CurrentCaller;
import dev.galley.articles.api.http.Created;
import dev.galley.articles.api.http.JsonBodyParser;
import dev.galley.articles.api.http.RawBody;
import dev.galley.articles.article.application.ReadArticles;
import dev.galley.articles.article.domain.ArticleId;
import dev.galley.articles.article.http.ArticleView;
import dev.galley.articles.async.vertx.WorkerPool;
import dev.galley.articles.idempotency.http.Idempotent;
import dev.galley.articles.input.domain.Fields;
import dev.galley.articles.input.domain.Limits;
import dev.galley.articles.paging.domain.Page;
import dev.galley.articles.paging.domain.PageRequest;
import dev.galley.articles.paging.http.PagingParameters;
import dev.galley.articles.recipient.application.AddRecipients;
import dev.galley.articles.recipient.application.ManageRecipients;
import dev.galley.articles.recipient.application.RecipientsWithWarnings;
import dev.galley.articles.recipient.domain.Addressee;
import io.smallrye.mutiny.Uni;
import io.vertx.core.http.HttpServerRequest;
import jakarta.ws.rs.BeanParam;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.core.Context;
import jakarta.ws.rs.core.MediaType;
import java.time.Clock;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.regex.Pattern;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.media.Content;
import org.eclipse.microprofile.openapi.annotations.media.Schema;
import org.eclipse.microprofile.openapi.annotations.parameters.RequestBody;
import org.eclipse.microprofile.openapi.annotations.responses.APIResponse;
import org.eclipse.microprofile.openapi.annotations.tags.Tag;
import org.jboss.resteasy.reactive.RestPath;
import org.jboss.resteasy.reactive.RestQuery;
import org.jboss.resteasy.reactive.RestResponse;
import org.jspecify.annotations.Nullable;

@Path("/api/v1/articles")
@Tag(name = "Release")
public class RecipientResource {

    private static final Pattern CSV_TYPE = Pattern.compile(
            "text/(csv|plain|tab-separated-values)|application/(csv|vnd\\.ms-excel)", Pattern.CASE_INSENSITIVE);

    /**
     * Recipients, and the files that go out unmarked.
     *
     * @param counts of all the article's recipients, by status
     */
    public record RecipientListing(
            List<RecipientView> items,

            @JsonInclude(JsonInclude.Include.ALWAYS) @Nullable
            String next,

            List<ArticleView.AttachmentView> untraceable,
            @Nullable Map<String, Long> counts) {}

    private record Request(List<Addressee> addressees, Optional<Instant> expiresAt) {}

    private final ReadArticles readArticles;
    private final AddRecipients add;
    private final ManageRecipients manage;
    private final Limits limits;
    private final Clock clock;
    private final CurrentCaller current;

    public RecipientResource(
            ReadArticles readArticles,
            AddRecipients add,
            ManageRecipients manage,
            Limits limits,
            Clock clock,
            CurrentCaller current) {
        this.readArticles = readArticles;
        this.add = add;
        this.manage = manage;
        this.limits = limits;
        this.clock = clock;
        this.current = current;
    }

    @POST
    @Path("{id}/recipients")
    @Idempotent
    @Operation(summary = "Send an approved article to outside readers, each with their own copies")
    @RequestBody(
            content = {
                @Content(
                        mediaType = MediaType.APPLICATION_JSON,
                        schema = @Schema(implementation = RecipientList.class)),
                @Content(mediaType = "text/csv", schema = @Schema(implementation = String.class))
            })
    @APIResponse(responseCode = "201", content = @Content(schema = @Schema(implementation = RecipientListing.class)))
    public Uni<RestResponse<RecipientListing>> add(
            @RestPath String id, @RestQuery @Nullable String expiresAt, @Context HttpServerRequest http, RawBody body) {
        Caller caller = current.get();
        ArticleId article = ArticleId.parse(id);
        boolean isCsv = CSV_TYPE.matcher(requireNonNullElse(http.getHeader("Content-Type"), ""))
                .lookingAt();
        return add.checkAllowed(caller, article)
                .chain(() -> WorkerPool.run(() -> read(body, isCsv, expiresAt)))
                .chain(request -> add.add(caller, article, request.addressees(), request.expiresAt()))
                .map(added -> Created.withoutLocation(new RecipientListing(
                        added.recipients().stream()
                                .map(recipient -> RecipientView.of(recipient, clock.instant()))
                                .toList(),
                        null,
                        untraceable(added),
                        null)));
    }

    @GET
    @Path("{id}/recipients")
    @Operation(summary = "List an article's recipients, with who downloaded what and when")
    public Uni<RecipientListing> list(@RestPath String id, @BeanParam PagingParameters paging) {
        Caller caller = current.get();
        ArticleId article = ArticleId.parse(id);
        PageRequest request = paging.request();
        return readArticles
                .get(caller, article)
                .chain(versioned -> manage.list(caller, versioned.article(), "", request))
                .map(found -> {
                    Page<RecipientView> page =
                            found.recipients().page().map(details -> RecipientView.of(details, clock.instant()));
                    return new RecipientListing(
                            page.items(),
                            PagingParameters.cursorAfter(page),
                            untraceable(found),
                            new TreeMap<>(found.recipients().counts()));
                });
    }

    private Request read(RawBody body, boolean isCsv, @Nullable String expiresAt) {
        Function<@Nullable String, Optional<Instant>> expiry =
                text -> Optional.ofNullable(text).map(given -> Fields.time("expiresAt", given));
        if (isCsv) {
            return new Request(
                    RecipientCsvParser.parse(body.bytes(), limits.recipientsPerRequest()), expiry.apply(expiresAt));
        }
        RecipientList list = JsonBodyParser.parse(body.bytes(), RecipientList.class);
        return new Request(
                list.addressees(limits.recipientsPerRequest()),
                expiry.apply(list.expiresAt()).or(() -> expiry.apply(expiresAt)));
    }

    private static List<ArticleView.AttachmentView> untraceable(RecipientsWithWarnings<?> found) {
        return found.untraceable().stream().map(ArticleView.AttachmentView::of).toList();
    }
}
