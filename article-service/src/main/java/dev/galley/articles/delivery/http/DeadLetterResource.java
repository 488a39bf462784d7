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
import org.eclipse.microprofile.openapi.annotations.tags.Tag;
import org.jboss.resteasy.reactive.RestPath;
import org.jboss.resteasy.reactive.RestResponse;
import org.jspecify.annotations.Nullable;

@Path("/api/v1/dead-letters")
@Tag(name = "Delivery")
public class DeadLetterResource {

    /** A Kafka record that a service set aside: who did, where the record was, and why. */
    @Schema(name = "DeadLetter")
    public record DeadLetterView(
            UUID id,
            Instant time,
            String service,
            String topic,
            String partition,
            String offset,
            @Nullable String key,
            @Nullable String type,
            String reason,
            @Nullable Instant replayedAt) {}

    private final Notifications notifications;
    private final CurrentCaller caller;

    public DeadLetterResource(Notifications notifications, CurrentCaller caller) {
        this.notifications = notifications;
        this.caller = caller;
    }

    @GET
    @Operation(summary = "List the records that any service set aside, newest first")
    public Uni<Listing<DeadLetterView>> list(@BeanParam Paging paging) {
        caller.get().require(Role.ADMIN);
        return notifications
                .list(Call.to("GET", "dead-letters"), paging.request(), DeadLetterView.class)
                .map(Listing::of);
    }

    @POST
    @Path("{letterId}/replay")
    @Idempotent
    @Operation(summary = "Put a dead letter back on its topic")
    public Uni<RestResponse<DeadLetterView>> replay(@RestPath String letterId) {
        caller.get().require(Role.ADMIN);
        Call call = Call.to("POST", "dead-letters/" + Ids.parse("dead letter", letterId) + "/replay");
        return notifications.ask(call, DeadLetterView.class).map(RestResponse::ok);
    }
}
