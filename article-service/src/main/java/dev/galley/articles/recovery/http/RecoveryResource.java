package dev.galley.articles.recovery.http;

import dev.galley.articles.account.http.CurrentCaller;
import dev.galley.articles.common.http.Listing;
import dev.galley.articles.common.http.Paging;
import dev.galley.articles.recovery.application.Recover;
import io.smallrye.mutiny.Uni;
import jakarta.ws.rs.BeanParam;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.tags.Tag;

@Path("/api/v1/recovery")
@Tag(name = "Operations")
public class RecoveryResource {
    private final Recover recover;
    private final CurrentCaller caller;

    public RecoveryResource(Recover recover, CurrentCaller caller) {
        this.recover = recover;
        this.caller = caller;
    }

    @POST
    @Operation(
            summary = "Ask again for the marks and copies that a restore lost, for one page of the articles with files")
    public Uni<Listing<Recover.Finding>> recover(@BeanParam Paging paging) {
        return recover.page(caller.get(), paging.request()).map(Listing::of);
    }
}
