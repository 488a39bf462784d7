package dev.galley.articles.delivery.client;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import dev.galley.articles.input.domain.Refusal;
import dev.galley.articles.otherservices.client.ServiceClient;
import dev.galley.articles.otherservices.client.ServiceClients;
import dev.galley.articles.paging.domain.Page;
import dev.galley.articles.paging.domain.PageRequest;
import io.smallrye.mutiny.Uni;
import jakarta.inject.Singleton;
import java.io.IOException;
import java.net.http.HttpRequest;
import java.time.Duration;
import java.util.Map;
import java.util.OptionalLong;

/**
 * Calls notification-service's internal API, and passes its refusals on. That API trusts its caller, so the use cases
 * check roles first.
 */
@Singleton
final class NotificationClient {

    /** Less than a transaction is given, since a request with an Idempotency-Key waits inside one. */
    private static final Duration TIMEOUT = Duration.ofSeconds(7);

    private final ServiceClient service;
    private final ObjectMapper json;

    NotificationClient(ServiceClients services, ObjectMapper json) {
        this.service = services.notification();
        this.json = json;
    }

    <T> Uni<T> send(InternalRequest request, Class<T> responseType) {
        return send(request).map(tree -> json.convertValue(tree, responseType));
    }

    <T> Uni<Page<T>> list(InternalRequest request, PageRequest page, Class<T> itemType) {
        InternalRequest paged = request.withParameter("limit", Integer.toString(page.limit()))
                .withParameter(
                        "after",
                        page.after().isPresent() ? Long.toString(page.after().getAsLong()) : null);
        return send(paged)
                .map(tree -> new Page<>(
                        tree.path("items")
                                .valueStream()
                                .map(node -> json.convertValue(node, itemType))
                                .toList(),
                        tree.hasNonNull("next")
                                ? OptionalLong.of(tree.path("next").asLong())
                                : OptionalLong.empty()));
    }

    private Uni<JsonNode> send(InternalRequest request) {
        return service.send(() -> toHttp(request), this::parse);
    }

    private HttpRequest.Builder toHttp(InternalRequest request) throws IOException {
        String body = request.body().isPresent()
                ? json.writeValueAsString(request.body().get())
                : "";
        return service.request(request.pathAndQuery(), TIMEOUT)
                .header("Content-Type", "application/json")
                .method(request.method(), HttpRequest.BodyPublishers.ofString(body));
    }

    private JsonNode parse(int status, byte[] body) throws IOException {
        return switch (status) {
            case 200 -> json.readTree(body);
            case 404 -> throw refusal(Refusal.Kind.NOT_FOUND, json.readTree(body));
            case 409 -> throw refusal(Refusal.Kind.WRONG_STATE, json.readTree(body));
            case 422 -> throw refusal(Refusal.Kind.INVALID_FIELD, json.readTree(body));
            default -> throw service.unavailable(status);
        };
    }

    private static Refusal refusal(Refusal.Kind kind, JsonNode body) {
        String field = body.path("field").asText();
        return new Refusal(kind, body.path("detail").asText(), field.isEmpty() ? Map.of() : Map.of("field", field));
    }
}
