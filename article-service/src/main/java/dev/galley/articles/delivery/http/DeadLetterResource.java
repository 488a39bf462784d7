package dev.galley.articles.delivery.http;

import dev.galley.articles.account.http.CurrentCaller;
import dev.galley.articles.delivery.application.ManageDeadLetters;
import dev.galley.articles.delivery.domain.DeadLetter;
import dev.galley.articles.idempotency.http.Idempotent;
import dev.galley.articles.input.domain.Ids;
import dev.galley.articles.paging.http.Listing;
import dev.galley.articles.paging.http.PagingParameters;
import io.smallrye.mutiny.Uni;
import jakarta.ws.rs.BeanParam;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.tags.Tag;
import org.jboss.resteasy.reactive.RestPath;
import org.jboss.resteasy.reactive.RestResponse;

@Path("/api/v1/dead-letters")
@Tag(name = "Delivery")
public class DeadLetterResource {

    private final ManageDeadLetters letters;
    private final CurrentCaller caller;

    public DeadLetterResource(ManageDeadLetters letters, CurrentCaller caller) {
        this.letters = letters;
        this.caller = caller;
    }

    @GET
    @Operation(summary = "List the records that any service set aside, newest first")
    public Uni<Listing<DeadLetter>> list(@BeanParam PagingParameters paging) {
        return letters.list(caller.get(), paging.request()).map(Listing::of);
    }

    @POST
    @Path("{letterId}/replay")
    @Idempotent
    @Operation(summary = "Put a dead letter back on its topic")
    public Uni<RestResponse<DeadLetter>> replay(@RestPath String letterId) {
        return letters.replay(caller.get(), Ids.parse("dead letter", letterId)).map(RestResponse::ok);
    }
}
