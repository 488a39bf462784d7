package dev.galley.articles.article.http;

import dev.galley.articles.account.domain.Caller;
import dev.galley.articles.account.domain.Username;
import dev.galley.articles.account.http.CurrentCaller;
import dev.galley.articles.article.application.Audience;
import dev.galley.articles.article.application.ReadArticles;
import dev.galley.articles.article.application.WriteDrafts;
import dev.galley.articles.article.domain.ArticleFilter;
import dev.galley.articles.article.domain.ArticleId;
import dev.galley.articles.article.domain.Markdown;
import dev.galley.articles.article.domain.Published;
import dev.galley.articles.article.domain.Search;
import dev.galley.articles.article.domain.Status;
import dev.galley.articles.article.domain.Title;
import dev.galley.articles.common.domain.Keywords;
import dev.galley.articles.common.domain.Limits;
import dev.galley.articles.common.domain.Text;
import dev.galley.articles.common.http.Fields;
import dev.galley.articles.common.http.Listing;
import dev.galley.articles.common.http.Paging;
import dev.galley.articles.common.http.Public;
import dev.galley.articles.idempotency.http.Idempotent;
import io.smallrye.mutiny.Uni;
import io.vertx.core.http.HttpMethod;
import io.vertx.core.http.HttpServerRequest;
import jakarta.ws.rs.BeanParam;
import jakarta.ws.rs.DELETE;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.PATCH;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.core.Context;
import jakarta.ws.rs.core.MediaType;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.media.Content;
import org.eclipse.microprofile.openapi.annotations.media.Schema;
import org.eclipse.microprofile.openapi.annotations.responses.APIResponse;
import org.eclipse.microprofile.openapi.annotations.tags.Tag;
import org.jboss.resteasy.reactive.RestPath;
import org.jboss.resteasy.reactive.RestQuery;
import org.jboss.resteasy.reactive.RestResponse;
import org.jspecify.annotations.Nullable;

@Path("/api/v1/articles")
@Tag(name = "Articles")
public class ArticleResource {

    private final WriteDrafts drafts;
    private final ReadArticles reading;
    private final ArticleAnswers answers;
    private final Audience audience;
    private final Limits limits;
    private final CurrentCaller current;

    public ArticleResource(
            WriteDrafts drafts,
            ReadArticles reading,
            ArticleAnswers answers,
            Audience audience,
            Limits limits,
            CurrentCaller current) {
        this.drafts = drafts;
        this.reading = reading;
        this.answers = answers;
        this.audience = audience;
        this.limits = limits;
        this.current = current;
    }

    @POST
    @Idempotent
    @Operation(summary = "Begin a draft")
    @APIResponse(responseCode = "201", content = @Content(schema = @Schema(implementation = ArticleView.class)))
    public Uni<RestResponse<ArticleView>> create(ArticleRequests.DraftText request) {
        Caller caller = current.get();
        return drafts.begin(
                        caller,
                        new Title(Text.required("title", request.title())),
                        request.newContent(limits).orElse(new Markdown("")))
                .chain(filed -> answers.created(caller, filed));
    }

    @GET
    @Public
    @Operation(summary = "List or search the articles that the caller may see, newest first")
    public Uni<Listing<ArticleView>> list(
            @RestQuery @Nullable String status,
            @RestQuery @Nullable String author,
            @RestQuery @Nullable String q,
            @BeanParam Paging paging) {
        ArticleFilter filter = new ArticleFilter(
                current.get(),
                Fields.given(status).map(text -> Keywords.parse(Status.class, "status", text)),
                Fields.given(author).map(text -> Username.parse("author", text)),
                Fields.given(q).map(text -> new Search(text).words()));
        return reading.list(filter, paging.request()).chain(page -> answers.listing(filter.viewer(), page));
    }

    @GET
    @Public
    @Path("{id}")
    @Operation(summary = "Show an article")
    @APIResponse(
            responseCode = "200",
            content =
                    @Content(
                            mediaType = MediaType.APPLICATION_JSON,
                            schema = @Schema(implementation = ArticleView.class)))
    public Uni<RestResponse<Object>> get(@RestPath String id, @Context HttpServerRequest request) {
        Caller caller = current.get();
        return reading.get(caller, ArticleId.parse(id)).chain(filed -> {
            if (filed.article() instanceof Published published
                    && request.method().equals(HttpMethod.GET)) {
                audience.saw(published, identityOf(caller, request));
            }
            return answers.show(caller, filed, request);
        });
    }

    @PATCH
    @Path("{id}")
    @Operation(summary = "Change a draft's title or content")
    public Uni<RestResponse<ArticleView>> edit(@BeanParam ArticleTarget target, ArticleRequests.DraftText request) {
        Caller caller = current.get();
        return drafts.edit(
                        caller, target.article(), target.precondition(), request.newTitle(), request.newContent(limits))
                .chain(filed -> answers.ok(caller, filed));
    }

    @DELETE
    @Path("{id}")
    @Operation(summary = "Delete a draft and its files")
    public Uni<Void> delete(@BeanParam ArticleTarget target) {
        return drafts.delete(current.get(), target.article(), target.precondition());
    }

    /** Without a sign-in, a reader is told from the next by their address and browser. */
    public static String identityOf(Caller caller, HttpServerRequest request) {
        return caller.account()
                .map(account -> account.id().toString())
                .orElseGet(() -> request.remoteAddress().host() + " " + request.getHeader("User-Agent"));
    }
}
