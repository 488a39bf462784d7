package dev.galley.articles.history.http;

import com.fasterxml.jackson.annotation.JsonInclude;
import dev.galley.articles.account.http.CurrentCaller;
import dev.galley.articles.api.http.JsonWriter;
import dev.galley.articles.api.http.StreamedResponse;
import dev.galley.articles.api.http.TextStreams;
import dev.galley.articles.article.domain.ArticleId;
import dev.galley.articles.async.application.Unis;
import dev.galley.articles.history.application.ReadHistory;
import dev.galley.articles.paging.http.PagingParameters;
import dev.galley.history.Entry;
import io.smallrye.mutiny.Multi;
import io.smallrye.mutiny.Uni;
import io.vertx.core.http.HttpServerRequest;
import jakarta.ws.rs.BeanParam;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.core.Context;
import jakarta.ws.rs.core.MediaType;
import java.util.List;
import java.util.UUID;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.media.Content;
import org.eclipse.microprofile.openapi.annotations.media.Schema;
import org.eclipse.microprofile.openapi.annotations.responses.APIResponse;
import org.eclipse.microprofile.openapi.annotations.tags.Tag;
import org.jboss.resteasy.reactive.RestPath;
import org.jspecify.annotations.Nullable;

@Path("/api/v1/articles")
@Tag(name = "Record")
public class HistoryResource {

    private static final int ENTRIES_AT_ONCE = 200;

    /** A page of a history, with the length and the newest hash of the whole. */
    public record History(
            UUID articleId,
            long length,
            String head,
            List<Entry> items,

            @JsonInclude(JsonInclude.Include.ALWAYS) @Nullable
            String next) {}

    private final ReadHistory histories;
    private final JsonWriter json;
    private final CurrentCaller caller;

    public HistoryResource(ReadHistory histories, JsonWriter json, CurrentCaller caller) {
        this.histories = histories;
        this.json = json;
        this.caller = caller;
    }

    @GET
    @Path("{id}/history")
    @Operation(summary = "List what was done with an article, oldest first")
    public Uni<History> list(@RestPath String id, @BeanParam PagingParameters paging) {
        ArticleId article = ArticleId.parse(id);
        return histories
                .head(caller.get(), article)
                .chain(head -> histories
                        .upTo(article, head, paging.request())
                        .map(page -> new History(
                                article.value(),
                                head.sequence(),
                                head.hash(),
                                page.items(),
                                PagingParameters.cursorAfter(page))));
    }

    @GET
    @Path("{id}/history/export")
    @Operation(summary = "Export the whole history, for `galley verify`")
    @APIResponse(responseCode = "200", content = @Content(schema = @Schema(implementation = History.class)))
    public Uni<Void> export(@RestPath String id, @Context HttpServerRequest request) {
        ArticleId article = ArticleId.parse(id);
        return histories.head(caller.get(), article).chain(head -> {
            String opening = "{\"articleId\":\"%s\",\"length\":%d,\"head\":\"%s\",\"items\":[\n"
                    .formatted(article.value(), head.sequence(), head.hash());
            Multi<String> entries = Unis.pages(ENTRIES_AT_ONCE, page -> histories.upTo(article, head, page))
                    .map(page -> json.joined(page.items(), ",\n"));
            return StreamedResponse.sendText(
                    request,
                    MediaType.APPLICATION_JSON,
                    "history-" + article.value() + ".json",
                    TextStreams.joined(entries, opening, ",\n", "\n]}\n"));
        });
    }
}
