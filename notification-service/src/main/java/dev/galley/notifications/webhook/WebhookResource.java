package dev.galley.notifications.webhook;

import dev.galley.notifications.database.Database;
import dev.galley.notifications.http.PageRequest;
import dev.galley.notifications.http.RequestRejected;
import jakarta.ws.rs.BeanParam;
import jakarta.ws.rs.DELETE;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import java.net.URI;
import java.net.URISyntaxException;
import java.net.UnknownHostException;
import java.time.Clock;
import java.time.Instant;
import java.util.List;
import java.util.Optional;
import java.util.UUID;
import org.jboss.logging.Logger;
import org.jboss.resteasy.reactive.RestPath;
import org.jspecify.annotations.Nullable;

@Path("/internal/webhooks")
public class WebhookResource {

    private static final Logger LOG = Logger.getLogger(WebhookResource.class);
    private static final int MAX_PORT = 65_535;

    /** A request for a webhook. A repeat, with the same id, gets the webhook that the first one made. */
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

    private final Database database;
    private final AllowedAddressResolver resolver;
    private final Clock clock;

    WebhookResource(Database database, AllowedAddressResolver resolver, Clock clock) {
        this.database = database;
        this.resolver = resolver;
        this.clock = clock;
    }

    @POST
    public WebhookResponse create(NewWebhook request) {
        List<String> types = EventTypePatterns.validate(request.types());
        URI url = parse(request.url());
        requireAllowed(url);
        Webhook webhook = database.inTransaction(transaction -> transaction
                .first(
                        """
                        INSERT INTO webhooks (id, url, types, secret, created_at) VALUES (?, ?, ?, ?, ?)
                        ON CONFLICT (id) DO UPDATE SET id = excluded.id RETURNING %s
                        """.formatted(Webhook.COLUMNS),
                        Webhook::fromRow,
                        request.id(),
                        url.toASCIIString(),
                        types,
                        SigningSecret.random().text(),
                        clock.instant())
                .orElseThrow());
        return WebhookResponse.of(webhook, webhook.secret().text());
    }

    @GET
    public PageRequest.Page<WebhookResponse> list(@BeanParam PageRequest page) {
        return page.fetch(
                database,
                "SELECT " + Webhook.COLUMNS + " FROM webhooks WHERE true",
                row -> WebhookResponse.of(Webhook.fromRow(row), null),
                List.of());
    }

    @DELETE
    @Path("{id}")
    public WebhookResponse delete(@RestPath UUID id) {
        Optional<Webhook> deleted = database.inTransaction(transaction -> transaction.first(
                "DELETE FROM webhooks WHERE id = ? RETURNING " + Webhook.COLUMNS, Webhook::fromRow, id));
        return WebhookResponse.of(deleted.orElseThrow(() -> RequestRejected.notFound("webhook")), null);
    }

    private static URI parse(String text) {
        try {
            URI url = new URI(text);
            boolean isHttp = "http".equalsIgnoreCase(url.getScheme()) || "https".equalsIgnoreCase(url.getScheme());
            if (!isHttp || url.getHost() == null || url.getPort() == 0 || url.getPort() > MAX_PORT) {
                throw RequestRejected.invalid("url", "must be an http or https URL with a valid host and port");
            }
            if (url.getRawUserInfo() != null) {
                throw RequestRejected.invalid(
                        "url", "must not hold a user or password; the signature proves the sender");
            }
            return url;
        } catch (URISyntaxException e) {
            throw RequestRejected.invalid("url", "is no URL: " + e.getReason());
        }
    }

    /** A name that does not resolve yet passes, since the address is checked again at each attempt. */
    private void requireAllowed(URI url) {
        try {
            resolver.resolve(url.getHost());
        } catch (AllowedAddressResolver.ForbiddenAddress e) {
            throw RequestRejected.invalid("url", String.valueOf(e.getMessage()));
        } catch (UnknownHostException e) {
            LOG.infof("The host of a new webhook does not resolve: %s", url.getHost());
        }
    }
}
