package dev.galley.articles.delivery.http;

import dev.galley.articles.account.domain.Role;
import dev.galley.articles.account.http.CurrentCaller;
import dev.galley.articles.common.domain.Ids;
import dev.galley.articles.common.http.Listing;
import dev.galley.articles.common.http.Paging;
import dev.galley.articles.delivery.application.Call;
import dev.galley.articles.delivery.application.Notifications;
import dev.galley.articles.idempotency.http.Idempotent;
import io.smallrye.mutiny.Uni;
import jakarta.ws.rs.BeanParam;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import java.time.Instant;
import java.util.UUID;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.media.Schema;
import org.eclipse.microprofile.openapi.annotations.parameters.Parameter;
import org.eclipse.microprofile.openapi.annotations.tags.Tag;
import org.jboss.resteasy.reactive.RestPath;
import org.jboss.resteasy.reactive.RestQuery;
import org.jboss.resteasy.reactive.RestResponse;
import org.jspecify.annotations.Nullable;

@Path("/api/v1/deliveries")
@Tag(name = "Delivery")
public class DeliveryResource {

    /** One event for one address or webhook. */
    @Schema(name = "Delivery")
    public record DeliveryView(
            UUID id,
            String channel,
            String kind,
            DeliveredEvent event,
            UUID articleId,
            String recipient,
            String state,
            int attempts,
            @Nullable String lastError,
            @Nullable UUID sentWith,
            Instant createdAt,
            @Nullable Instant nextAttemptAt,
            @Nullable Instant finishedAt) {}

    /** The CloudEvent that caused a delivery. */
    public record DeliveredEvent(UUID id, String type, Instant time) {}

    private final Notifications notifications;
    private final CurrentCaller caller;

    public DeliveryResource(Notifications notifications, CurrentCaller caller) {
        this.notifications = notifications;
        this.caller = caller;
    }

    @GET
    @Operation(summary = "List what was sent, waits or has failed, newest first")
    public Uni<Listing<DeliveryView>> list(
            @RestQuery @Parameter(description = "waiting, sent, failed or dropped") @Nullable String state,
            @RestQuery @Parameter(description = "mail or webhook") @Nullable String channel,
            @RestQuery @Parameter(description = "An address, or a webhook's id") @Nullable String recipient,
            @RestQuery @Nullable String articleId,
            @RestQuery @Parameter(description = "The event's type") @Nullable String type,
            @BeanParam Paging paging) {
        caller.get().require(Role.EDITOR);
        Call call = Call.to("GET", "deliveries")
                .with("state", state)
                .with("channel", channel)
                .with("recipient", recipient)
                .with("articleId", articleId)
                .with("type", type);
        return notifications.list(call, paging.request(), DeliveryView.class).map(Listing::of);
    }

    @POST
    @Path("{deliveryId}/retry")
    @Idempotent
    @Operation(summary = "Try a failed delivery again")
    public Uni<RestResponse<DeliveryView>> retry(@RestPath String deliveryId) {
        caller.get().require(Role.EDITOR);
        Call call = Call.to("POST", "deliveries/" + Ids.parse("delivery", deliveryId) + "/retry");
        return notifications.ask(call, DeliveryView.class).map(RestResponse::ok);
    }
}
