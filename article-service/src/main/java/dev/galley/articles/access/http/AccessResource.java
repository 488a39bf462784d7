package dev.galley.articles.access.http;

import dev.galley.articles.access.application.ListEarlyAccess;
import dev.galley.articles.account.http.CurrentCaller;
import dev.galley.articles.api.http.JsonWriter;
import dev.galley.articles.api.http.StreamedResponse;
import dev.galley.articles.article.domain.ArticleId;
import dev.galley.articles.input.domain.Keywords;
import io.smallrye.mutiny.Multi;
import io.smallrye.mutiny.Uni;
import io.vertx.core.http.HttpServerRequest;
import jakarta.ws.rs.DefaultValue;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.core.Context;
import jakarta.ws.rs.core.MediaType;
import java.util.List;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.media.Content;
import org.eclipse.microprofile.openapi.annotations.media.Schema;
import org.eclipse.microprofile.openapi.annotations.responses.APIResponse;
import org.eclipse.microprofile.openapi.annotations.tags.Tag;
import org.jboss.resteasy.reactive.RestPath;
import org.jboss.resteasy.reactive.RestQuery;

@Path("/api/v1/articles")
@Tag(name = "Record")
public class AccessResource {

    private enum Format {
        JSON,
        CSV
    }

    /** Everyone who had early access. */
    public record AccessList(List<AccessView> items) {}

    private final ListEarlyAccess listAccess;
    private final JsonWriter json;
    private final CurrentCaller current;

    public AccessResource(ListEarlyAccess listAccess, JsonWriter json, CurrentCaller current) {
        this.listAccess = listAccess;
        this.json = json;
        this.current = current;
    }

    @GET
    @Path("{id}/access")
    @Operation(summary = "List everyone who had an article before it was public, as json or csv")
    @APIResponse(
            responseCode = "200",
            content = {
                @Content(mediaType = "application/json", schema = @Schema(implementation = AccessList.class)),
                @Content(mediaType = "text/csv")
            })
    public Uni<Void> list(
            @RestPath String id, @RestQuery @DefaultValue("json") String format, @Context HttpServerRequest request) {
        ArticleId article = ArticleId.parse(id);
        Format wanted = Keywords.parse(Format.class, "format", format);
        return listAccess.of(current.get(), article).chain(all -> switch (wanted) {
            case CSV -> AccessView.sendCsv(request, article, all);
            case JSON ->
                StreamedResponse.sendText(
                        request,
                        MediaType.APPLICATION_JSON,
                        "access-" + article.value() + ".json",
                        Multi.createFrom()
                                .item(json.write(new AccessList(
                                        all.stream().map(AccessView::of).toList()))));
        });
    }
}
