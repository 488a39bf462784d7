package dev.galley.notifications.webhook;

import dev.galley.notifications.http.RequestRejected;
import jakarta.inject.Singleton;
import java.net.URI;
import java.net.URISyntaxException;
import java.net.UnknownHostException;
import java.time.Clock;
import java.util.List;
import java.util.UUID;
import org.jboss.logging.Logger;

/** Checks a new webhook's event types and URL, and stores it with a new signing secret. */
@Singleton
class AddWebhook {

    private static final Logger LOG = Logger.getLogger(AddWebhook.class);
    private static final int MAX_PORT = 65_535;

    private final Webhooks webhooks;
    private final AllowedAddressResolver resolver;
    private final Clock clock;

    AddWebhook(Webhooks webhooks, AllowedAddressResolver resolver, Clock clock) {
        this.webhooks = webhooks;
        this.resolver = resolver;
        this.clock = clock;
    }

    /** A repeat with the same id gets the webhook, and the secret, that the first call made. */
    Webhook add(UUID id, String urlText, List<String> typePatterns) {
        List<String> types = EventTypePatterns.validate(typePatterns);
        URI url = parse(urlText);
        requireAllowed(url);
        return webhooks.addIfAbsent(new Webhook(id, url, types, SigningSecret.random(), clock.instant()));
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
