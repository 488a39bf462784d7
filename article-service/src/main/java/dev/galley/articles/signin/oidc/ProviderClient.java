package dev.galley.articles.signin.oidc;

import com.nimbusds.jose.util.JSONObjectUtils;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.text.ParseException;
import java.time.Duration;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;

/** Asks the provider for JSON. No thread waits for it, so a provider that hangs holds up only those who need it. */
final class ProviderClient {

    private static final Duration TIMEOUT = Duration.ofSeconds(5);

    record JsonResponse(int status, Map<String, Object> json) {}

    private final HttpClient http = HttpClient.newBuilder()
            .version(HttpClient.Version.HTTP_1_1)
            .connectTimeout(TIMEOUT)
            .build();

    /** Keys that came over plain HTTP could be anyone's, and a client secret sent that way would be everyone's. */
    static URI requireSecureUrl(String what, String address) {
        if (!address.matches("https://[^/?#].*|http://(localhost|127\\.0\\.0\\.1|\\[::1])(:\\d+)?(/.*)?")) {
            throw new IllegalArgumentException(what + " must be an https URL, or http on loopback, not " + address);
        }
        return URI.create(address);
    }

    CompletableFuture<Map<String, Object>> get(URI address) {
        return send(HttpRequest.newBuilder(address)).thenApply(jsonResponse -> {
            if (jsonResponse.status() != 200) {
                throw new IllegalStateException(address + " answered " + jsonResponse.status());
            }
            return jsonResponse.json();
        });
    }

    CompletableFuture<JsonResponse> send(HttpRequest.Builder request) {
        return http.sendAsync(
                        request.header("Accept", "application/json")
                                .timeout(TIMEOUT)
                                .build(),
                        HttpResponse.BodyHandlers.ofString())
                // The request's own limit ends with the answer's headers.
                .orTimeout(2 * TIMEOUT.toSeconds(), TimeUnit.SECONDS)
                .thenApply(ProviderClient::read);
    }

    private static JsonResponse read(HttpResponse<String> response) {
        try {
            return new JsonResponse(response.statusCode(), JSONObjectUtils.parse(response.body()));
        } catch (ParseException e) {
            throw new IllegalStateException(response.uri() + " answered " + response.statusCode() + " without JSON");
        }
    }
}
