package dev.galley.articles.delivery.messaging;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import dev.galley.articles.delivery.application.Call;
import dev.galley.articles.delivery.application.Notifications;
import dev.galley.articles.input.domain.Refusal;
import dev.galley.articles.paging.domain.Page;
import dev.galley.articles.paging.domain.PageRequest;
import dev.galley.articles.service.client.ServiceClient;
import io.smallrye.mutiny.Uni;
import java.io.IOException;
import java.net.URLEncoder;
import java.net.http.HttpRequest;
import java.time.Duration;
import java.util.Map;
import java.util.OptionalLong;
import java.util.stream.Collectors;

/** Calls notification-service. */
public class RemoteNotifications implements Notifications {

    /** Less than a transaction is given, since a request with an Idempotency-Key waits inside one. */
    private static final Duration PATIENCE = Duration.ofSeconds(7);

    private final ServiceClient service;
    private final ObjectMapper json;

    public RemoteNotifications(ServiceClient service, ObjectMapper json) {
        this.service = service;
        this.json = json;
    }

    @Override
    public <T> Uni<T> ask(Call call, Class<T> answer) {
        return send(call).map(tree -> json.convertValue(tree, answer));
    }

    @Override
    public <T> Uni<Page<T>> list(Call call, PageRequest page, Class<T> item) {
        Call paged = call.with("limit", Integer.toString(page.limit()))
                .with(
                        "after",
                        page.after().isPresent() ? Long.toString(page.after().getAsLong()) : null);
        return send(paged)
                .map(tree -> new Page<>(
                        tree.path("items")
                                .valueStream()
                                .map(node -> json.convertValue(node, item))
                                .toList(),
                        tree.hasNonNull("next")
                                ? OptionalLong.of(tree.path("next").asLong())
                                : OptionalLong.empty()));
    }

    private Uni<JsonNode> send(Call call) {
        return service.send(() -> requestFor(call), this::answerIn);
    }

    private HttpRequest.Builder requestFor(Call call) throws IOException {
        String query = call.query().entrySet().stream()
                .map(parameter -> parameter.getKey() + "=" + URLEncoder.encode(parameter.getValue(), UTF_8))
                .collect(Collectors.joining("&"));
        String body =
                call.body().isPresent() ? json.writeValueAsString(call.body().get()) : "";
        return service.request(call.path() + (query.isEmpty() ? "" : "?" + query), PATIENCE)
                .header("Content-Type", "application/json")
                .method(call.method(), HttpRequest.BodyPublishers.ofString(body));
    }

    private JsonNode answerIn(int status, byte[] body) throws IOException {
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
