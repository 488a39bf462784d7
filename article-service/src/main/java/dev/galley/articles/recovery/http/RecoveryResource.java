package dev.galley.articles.recovery.http;

import dev.galley.articles.account.http.CurrentCaller;
import dev.galley.articles.paging.http.Listing;
import dev.galley.articles.paging.http.PagingParameters;
import dev.galley.articles.recovery.application.RecoverLostObjects;
import io.smallrye.mutiny.Uni;
import jakarta.ws.rs.BeanParam;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.tags.Tag;

@Path("/api/v1/recovery")
@Tag(name = "Operations")
public class RecoveryResource {
    private final RecoverLostObjects recover;
    private final CurrentCaller caller;

    public RecoveryResource(RecoverLostObjects recover, CurrentCaller caller) {
        this.recover = recover;
        this.caller = caller;
    }

    @POST
    @Operation(
            summary = "Ask again for the marks and copies that a restore lost, for one page of the articles with files")
    public Uni<Listing<RecoverLostObjects.Finding>> recover(@BeanParam PagingParameters paging) {
        return recover.recoverPage(caller.get(), paging.request()).map(Listing::of);
    }
}
