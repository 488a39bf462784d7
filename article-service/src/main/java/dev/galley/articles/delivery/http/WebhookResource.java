package dev.galley.articles.delivery.http;

import dev.galley.articles.account.domain.Role;
import dev.galley.articles.account.http.CurrentCaller;
import dev.galley.articles.common.domain.Ids;
import dev.galley.articles.common.domain.Text;
import dev.galley.articles.common.http.Body;
import dev.galley.articles.common.http.Created;
import dev.galley.articles.common.http.Listing;
import dev.galley.articles.common.http.Paging;
import dev.galley.articles.delivery.application.Call;
import dev.galley.articles.delivery.application.Notifications;
import dev.galley.articles.idempotency.http.Idempotent;
import io.smallrye.mutiny.Uni;
import jakarta.ws.rs.BeanParam;
import jakarta.ws.rs.DELETE;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.UUID;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.media.Content;
import org.eclipse.microprofile.openapi.annotations.media.Schema;
import org.eclipse.microprofile.openapi.annotations.responses.APIResponse;
import org.eclipse.microprofile.openapi.annotations.tags.Tag;
import org.jboss.resteasy.reactive.RestPath;
import org.jboss.resteasy.reactive.RestResponse;
import org.jspecify.annotations.Nullable;

@Path("/api/v1/webhooks")
@Tag(name = "Delivery")
public class WebhookResource {

    /** A type may end in {@code *}. */
    public record NewWebhook(@Nullable String url, @Nullable List<@Nullable String> types) implements Body {

        NewWebhook checked() {
            List<@Nullable String> named = new ArrayList<>();
            for (String type : Text.required("types", types)) {
                named.add(Text.line("types", Objects.toString(type, ""), 100));
            }
            return new NewWebhook(Text.line("url", Text.required("url", url), 2000), named);
        }
    }

    /** Only a new one has its secret. */
    @Schema(name = "Webhook")
    public record WebhookView(
            UUID id,
            String url,
            List<String> types,
            Instant createdAt,
            @Nullable String secret) {}

    private final Notifications notifications;
    private final CurrentCaller caller;

    public WebhookResource(Notifications notifications, CurrentCaller caller) {
        this.notifications = notifications;
        this.caller = caller;
    }

    @POST
    @Idempotent
    @Operation(summary = "Add a webhook, whose secret is shown this once")
    @APIResponse(responseCode = "201", content = @Content(schema = @Schema(implementation = WebhookView.class)))
    public Uni<RestResponse<WebhookView>> create(NewWebhook request) {
        caller.get().require(Role.ADMIN);
        return notifications
                .ask(Call.to("POST", "webhooks").sending(request.checked()), WebhookView.class)
                .map(Created::as);
    }

    @GET
    @Operation(summary = "List the webhooks, newest first")
    public Uni<Listing<WebhookView>> list(@BeanParam Paging paging) {
        caller.get().require(Role.ADMIN);
        return notifications
                .list(Call.to("GET", "webhooks"), paging.request(), WebhookView.class)
                .map(Listing::of);
    }

    @DELETE
    @Path("{webhookId}")
    @Operation(summary = "Delete a webhook; what still waits for it is not sent")
    public Uni<Void> delete(@RestPath String webhookId) {
        caller.get().require(Role.ADMIN);
        Call call = Call.to("DELETE", "webhooks/" + Ids.parse("webhook", webhookId));
        return notifications.ask(call, WebhookView.class).replaceWithVoid();
    }
}
