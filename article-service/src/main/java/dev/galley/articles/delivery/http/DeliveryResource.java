package dev.galley.articles.delivery.http;

import dev.galley.articles.account.http.CurrentCaller;
import dev.galley.articles.delivery.application.ManageDeliveries;
import dev.galley.articles.delivery.domain.Delivery;
import dev.galley.articles.delivery.domain.DeliveryFilter;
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
import org.eclipse.microprofile.openapi.annotations.parameters.Parameter;
import org.eclipse.microprofile.openapi.annotations.tags.Tag;
import org.jboss.resteasy.reactive.RestPath;
import org.jboss.resteasy.reactive.RestQuery;
import org.jboss.resteasy.reactive.RestResponse;
import org.jspecify.annotations.Nullable;

@Path("/api/v1/deliveries")
@Tag(name = "Delivery")
public class DeliveryResource {

    private final ManageDeliveries deliveries;
    private final CurrentCaller caller;

    public DeliveryResource(ManageDeliveries deliveries, CurrentCaller caller) {
        this.deliveries = deliveries;
        this.caller = caller;
    }

    @GET
    @Operation(summary = "List what was sent, waits or has failed, newest first")
    public Uni<Listing<Delivery>> list(
            @RestQuery @Parameter(description = "waiting, sent, failed or dropped") @Nullable String state,
            @RestQuery @Parameter(description = "mail or webhook") @Nullable String channel,
            @RestQuery @Parameter(description = "An address, or a webhook's id") @Nullable String recipient,
            @RestQuery @Nullable String articleId,
            @RestQuery @Parameter(description = "The event's type") @Nullable String type,
            @BeanParam PagingParameters paging) {
        return deliveries
                .list(caller.get(), new DeliveryFilter(state, channel, recipient, articleId, type), paging.request())
                .map(Listing::of);
    }

    @POST
    @Path("{deliveryId}/retry")
    @Idempotent
    @Operation(summary = "Try a failed delivery again")
    public Uni<RestResponse<Delivery>> retry(@RestPath String deliveryId) {
        return deliveries.retry(caller.get(), Ids.parse("delivery", deliveryId)).map(RestResponse::ok);
    }
}
