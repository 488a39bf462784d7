package dev.galley.notifications.webhook;

import dev.galley.notifications.delivery.Outcome;
import dev.galley.notifications.delivery.Outcome.Result;
import jakarta.annotation.PreDestroy;
import jakarta.inject.Singleton;
import java.io.IOException;
import java.net.URI;
import java.time.Duration;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import org.apache.hc.client5.http.classic.methods.HttpPost;
import org.apache.hc.client5.http.impl.classic.CloseableHttpClient;
import org.apache.hc.client5.http.impl.classic.HttpClients;
import org.apache.hc.client5.http.impl.io.PoolingHttpClientConnectionManagerBuilder;
import org.apache.hc.client5.http.impl.routing.DefaultRoutePlanner;
import org.apache.hc.client5.http.ssl.DefaultClientTlsStrategy;
import org.apache.hc.core5.http.ContentType;
import org.apache.hc.core5.http.io.entity.StringEntity;
import org.apache.hc.core5.io.CloseMode;

/** Posts to other people's servers. Each attempt has a connection of its own, and ends at the answer's status. */
@Singleton
class Endpoints implements AutoCloseable {

    /** More than a channel can have workers. */
    private static final int MOST_CONNECTIONS = 32;

    private static final int GONE = 410;

    private final CloseableHttpClient client;
    private final Duration timeout;

    Endpoints(AddressGuard guard, WebhookSettings settings) {
        timeout = settings.timeout();
        client = HttpClients.custom()
                .setConnectionManager(PoolingHttpClientConnectionManagerBuilder.create()
                        .setDnsResolver(guard)
                        .setTlsSocketStrategy(DefaultClientTlsStrategy.createSystemDefault())
                        .setMaxConnTotal(MOST_CONNECTIONS)
                        .setMaxConnPerRoute(MOST_CONNECTIONS)
                        .build())
                // Said outright, so that no proxy setting of the JVM can lead around the guard.
                .setRoutePlanner(new DefaultRoutePlanner(null))
                .setConnectionReuseStrategy((request, response, context) -> false)
                .setUserAgent("Galley")
                .disableRedirectHandling()
                .disableAutomaticRetries()
                .disableCookieManagement()
                .disableContentCompression()
                .build();
    }

    Outcome post(URI url, Map<String, String> headers, String json) {
        HttpPost request = new HttpPost(url);
        headers.forEach(request::setHeader);
        request.setEntity(new StringEntity(json, ContentType.APPLICATION_JSON));
        // A time-out for each read would let a server that drips its answer keep a worker for ever.
        CompletableFuture.delayedExecutor(timeout.toMillis(), TimeUnit.MILLISECONDS, Runnable::run)
                .execute(request::cancel);
        try {
            return judge(client.executeOpen(null, request, null).getCode());
        } catch (AddressGuard.Forbidden e) {
            return new Outcome(Result.REFUSED, "The URL " + e.getMessage());
        } catch (IOException | IllegalStateException e) {
            // The message would name the host, which some services keep their secret in, and editors read the log.
            return new Outcome(
                    Result.DEFERRED,
                    request.isCancelled()
                            ? "No answer within " + timeout.toMillis() + " ms"
                            : "The request failed: " + e.getClass().getSimpleName());
        } finally {
            // Hangs up, where closing the response would read its body to the end.
            request.cancel();
        }
    }

    @Override
    @PreDestroy
    public void close() {
        client.close(CloseMode.GRACEFUL);
    }

    private static Outcome judge(int status) {
        if (status / 100 == 2) {
            return Outcome.SENT;
        }
        return new Outcome(
                status == GONE ? Result.REFUSED : Result.DEFERRED,
                "The endpoint answered " + status + (status / 100 == 3 ? ", and redirects are not followed" : ""));
    }
}
