package dev.galley.articles.common.http;

import dev.galley.articles.common.application.Chains;
import io.smallrye.mutiny.Uni;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.tags.Tag;

@Path("/api/v1")
@Tag(name = "Galley")
public class RootResource {

    /** Where to read on. */
    public record Signpost(String name, String openapi, String feed) {}

    @GET
    @Public
    @Operation(summary = "Say that this is Galley")
    public Uni<Signpost> signpost() {
        return Chains.just(new Signpost("Galley", "/q/openapi", "/feed.atom"));
    }
}
