package dev.galley.notifications.webhook;

import dev.galley.notifications.delivery.SendOutcome;
import dev.galley.notifications.delivery.SendOutcome.Result;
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

/** Posts to webhook URLs. Each attempt has its own connection, which is closed once the status has arrived. */
@Singleton
class WebhookClient implements AutoCloseable {

    /** More than a channel can have workers. */
    private static final int MAX_CONNECTIONS = 32;

    private static final int GONE = 410;

    private final CloseableHttpClient client;
    private final Duration timeout;

    WebhookClient(AllowedAddressResolver resolver, WebhookSettings settings) {
        timeout = settings.timeout();
        client = HttpClients.custom()
                .setConnectionManager(PoolingHttpClientConnectionManagerBuilder.create()
                        .setDnsResolver(resolver)
                        .setTlsSocketStrategy(DefaultClientTlsStrategy.createSystemDefault())
                        .setMaxConnTotal(MAX_CONNECTIONS)
                        .setMaxConnPerRoute(MAX_CONNECTIONS)
                        .build())
                // No proxy, whatever the JVM is set to: a proxy would resolve the host without the address check.
                .setRoutePlanner(new DefaultRoutePlanner(null))
                .setConnectionReuseStrategy((request, response, context) -> false)
                .setUserAgent("Galley")
                .disableRedirectHandling()
                .disableAutomaticRetries()
                .disableCookieManagement()
                .disableContentCompression()
                .build();
    }

    SendOutcome post(URI url, Map<String, String> headers, String json) {
        HttpPost request = new HttpPost(url);
        headers.forEach(request::setHeader);
        request.setEntity(new StringEntity(json, ContentType.APPLICATION_JSON));
        // One deadline for the whole attempt: a time-out for each read would never stop a very slow answer.
        CompletableFuture.delayedExecutor(timeout.toMillis(), TimeUnit.MILLISECONDS, Runnable::run)
                .execute(request::cancel);
        try {
            return classify(client.executeOpen(null, request, null).getCode());
        } catch (AllowedAddressResolver.ForbiddenAddress e) {
            return new SendOutcome(Result.REFUSED, "The URL " + e.getMessage());
        } catch (IOException | IllegalStateException e) {
            // The message would name the host, which some services keep their secret in, and editors read the log.
            return new SendOutcome(
                    Result.DEFERRED,
                    request.isCancelled()
                            ? "No answer within " + timeout.toMillis() + " ms"
                            : "The request failed: " + e.getClass().getSimpleName());
        } finally {
            // Drops the connection. Closing the response would first read its body to the end.
            request.cancel();
        }
    }

    @Override
    @PreDestroy
    public void close() {
        client.close(CloseMode.GRACEFUL);
    }

    private static SendOutcome classify(int status) {
        if (status / 100 == 2) {
            return SendOutcome.SENT;
        }
        return new SendOutcome(
                status == GONE ? Result.REFUSED : Result.DEFERRED,
                "The endpoint answered " + status + (status / 100 == 3 ? ", and redirects are not followed" : ""));
    }
}
