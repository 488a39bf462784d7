package dev.galley.notifications.webhook;

import dev.galley.notifications.http.Page;
import dev.galley.notifications.http.PageRequest;
import dev.galley.notifications.http.RequestRejected;
import jakarta.ws.rs.BeanParam;
import jakarta.ws.rs.DELETE;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import java.net.URI;
import java.time.Instant;
import java.util.List;
import java.util.UUID;
import org.jboss.resteasy.reactive.RestPath;
import org.jspecify.annotations.Nullable;

@Path("/internal/webhooks")
public class WebhookResource {

    /** The caller chooses the id, so that it can repeat the request safely. */
    public record NewWebhook(UUID id, String url, List<String> types) {}

    /** The secret is shown only on creation. */
    public record WebhookResponse(
            UUID id,
            URI url,
            List<String> types,
            Instant createdAt,
            @Nullable String secret) {

        static WebhookResponse of(Webhook webhook, @Nullable String secret) {
            return new WebhookResponse(webhook.id(), webhook.url(), webhook.types(), webhook.createdAt(), secret);
        }
    }

    private final AddWebhook addWebhook;
    private final Webhooks webhooks;

    WebhookResource(AddWebhook addWebhook, Webhooks webhooks) {
        this.addWebhook = addWebhook;
        this.webhooks = webhooks;
    }

    @POST
    public WebhookResponse create(NewWebhook request) {
        Webhook webhook = addWebhook.add(request.id(), request.url(), request.types());
        return WebhookResponse.of(webhook, webhook.secret().text());
    }

    @GET
    public Page<WebhookResponse> list(@BeanParam PageRequest page) {
        return webhooks.list(page).map(webhook -> WebhookResponse.of(webhook, null));
    }

    @DELETE
    @Path("{id}")
    public WebhookResponse delete(@RestPath UUID id) {
        return WebhookResponse.of(webhooks.remove(id).orElseThrow(() -> RequestRejected.notFound("webhook")), null);
    }
}
