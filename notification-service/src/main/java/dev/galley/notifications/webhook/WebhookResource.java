package dev.galley.notifications.webhook;

import dev.galley.notifications.api.Paging;
import dev.galley.notifications.api.Rejection;
import dev.galley.notifications.database.Database;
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
    private static final int HIGHEST_PORT = 65_535;

    /** A request for a webhook. A repeat, with the same id, gets the webhook that the first one made. */
    public record Wanted(UUID id, String url, List<String> types) {}

    /** The secret is shown only on creation. */
    public record View(
            UUID id,
            URI url,
            List<String> types,
            Instant createdAt,
            @Nullable String secret) {

        static View of(Webhook webhook, @Nullable String secret) {
            return new View(webhook.id(), webhook.url(), webhook.types(), webhook.createdAt(), secret);
        }
    }

    private final Database database;
    private final AddressGuard guard;
    private final Clock clock;

    WebhookResource(Database database, AddressGuard guard, Clock clock) {
        this.database = database;
        this.guard = guard;
        this.clock = clock;
    }

    @POST
    public View create(Wanted wanted) {
        List<String> types = TypePatterns.checked(wanted.types());
        URI url = parse(wanted.url());
        requireAllowed(url);
        Webhook webhook = database.inTransaction(transaction -> transaction
                .first(
                        """
                        INSERT INTO webhooks (id, url, types, secret, created_at) VALUES (?, ?, ?, ?, ?)
                        ON CONFLICT (id) DO UPDATE SET id = excluded.id RETURNING %s
                        """.formatted(Webhook.COLUMNS),
                        Webhook::of,
                        wanted.id(),
                        url.toASCIIString(),
                        types,
                        SigningSecret.random().text(),
                        clock.instant())
                .orElseThrow());
        return View.of(webhook, webhook.secret().text());
    }

    @GET
    public Paging.Page<View> list(@BeanParam Paging paging) {
        return paging.read(
                database,
                "SELECT " + Webhook.COLUMNS + " FROM webhooks WHERE true",
                row -> View.of(Webhook.of(row), null),
                List.of());
    }

    @DELETE
    @Path("{id}")
    public View delete(@RestPath UUID id) {
        Optional<Webhook> deleted = database.inTransaction(transaction ->
                transaction.first("DELETE FROM webhooks WHERE id = ? RETURNING " + Webhook.COLUMNS, Webhook::of, id));
        return View.of(deleted.orElseThrow(() -> Rejection.notFound("webhook")), null);
    }

    private static URI parse(String text) {
        try {
            URI url = new URI(text);
            boolean web = "http".equalsIgnoreCase(url.getScheme()) || "https".equalsIgnoreCase(url.getScheme());
            if (!web || url.getHost() == null || url.getPort() == 0 || url.getPort() > HIGHEST_PORT) {
                throw Rejection.invalid("url", "must be an http or https URL with a valid host and port");
            }
            if (url.getRawUserInfo() != null) {
                throw Rejection.invalid("url", "must not hold a user or password; the signature proves the sender");
            }
            return url;
        } catch (URISyntaxException e) {
            throw Rejection.invalid("url", "is no URL: " + e.getReason());
        }
    }

    /** A name that does not resolve yet passes, since the guard is asked again at each attempt. */
    private void requireAllowed(URI url) {
        try {
            guard.resolve(url.getHost());
        } catch (AddressGuard.Forbidden e) {
            throw Rejection.invalid("url", String.valueOf(e.getMessage()));
        } catch (UnknownHostException e) {
            LOG.infof("The host of a new webhook does not resolve: %s", url.getHost());
        }
    }
}
