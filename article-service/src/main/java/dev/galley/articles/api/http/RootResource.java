package dev.galley.articles.api.http;

import dev.galley.articles.async.application.Unis;
import io.smallrye.mutiny.Uni;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.media.Schema;
import org.eclipse.microprofile.openapi.annotations.tags.Tag;

@Path("/api/v1")
@Tag(name = "Galley")
public class RootResource {

    /** Where the API description and the feed are. */
    @Schema(name = "Signpost")
    public record ApiIndex(String name, String openapi, String feed) {}

    @GET
    @Public
    @Operation(summary = "Say that this is Galley")
    public Uni<ApiIndex> index() {
        return Unis.just(new ApiIndex("Galley", "/q/openapi", "/feed.atom"));
    }
}
