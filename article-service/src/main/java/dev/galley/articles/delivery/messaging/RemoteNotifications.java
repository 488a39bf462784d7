package dev.galley.articles.delivery.messaging;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import dev.galley.articles.common.domain.Page;
import dev.galley.articles.common.domain.PageRequest;
import dev.galley.articles.common.domain.Refusal;
import dev.galley.articles.common.domain.ServiceSecret;
import dev.galley.articles.delivery.application.Call;
import dev.galley.articles.delivery.application.Notifications;
import io.smallrye.mutiny.Uni;
import io.smallrye.mutiny.unchecked.Unchecked;
import io.vertx.core.Context;
import io.vertx.core.Vertx;
import java.io.IOException;
import java.net.URI;
import java.net.URLEncoder;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.time.Duration;
import java.util.Map;
import java.util.OptionalLong;
import java.util.stream.Collectors;

/** Calls notification-service with the service secret. */
public class RemoteNotifications implements Notifications {

    /** Less than a transaction is given, since a request with an Idempotency-Key waits inside one. */
    private static final Duration PATIENCE = Duration.ofSeconds(7);

    private final HttpClient http =
            HttpClient.newBuilder().version(HttpClient.Version.HTTP_1_1).build();

    private final URI service;
    private final ServiceSecret secret;
    private final ObjectMapper json;

    public RemoteNotifications(URI service, ServiceSecret secret, ObjectMapper json) {
        this.service = service;
        this.secret = secret;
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
        Context caller = requireNonNull(Vertx.currentContext());
        return Uni.createFrom()
                .item(Unchecked.supplier(() -> requestFor(call)))
                .chain(request ->
                        Uni.createFrom().completionStage(http.sendAsync(request, HttpResponse.BodyHandlers.ofString())))
                .emitOn(task -> caller.runOnContext(now -> task.run()))
                .map(Unchecked.function(this::answerIn));
    }

    private HttpRequest requestFor(Call call) throws IOException {
        String query = call.query().entrySet().stream()
                .map(parameter -> parameter.getKey() + "=" + URLEncoder.encode(parameter.getValue(), UTF_8))
                .collect(Collectors.joining("&"));
        String body =
                call.body().isPresent() ? json.writeValueAsString(call.body().get()) : "";
        return HttpRequest.newBuilder(
                        service.resolve("/internal/" + call.path() + (query.isEmpty() ? "" : "?" + query)))
                .header("Authorization", "Bearer " + secret.value())
                .header("Content-Type", "application/json")
                .timeout(PATIENCE)
                .method(call.method(), HttpRequest.BodyPublishers.ofString(body))
                .build();
    }

    private JsonNode answerIn(HttpResponse<String> response) throws IOException {
        return switch (response.statusCode()) {
            case 200 -> json.readTree(response.body());
            case 404 -> throw refusal(Refusal.Kind.NOT_FOUND, response);
            case 409 -> throw refusal(Refusal.Kind.WRONG_STATE, response);
            case 422 -> throw refusal(Refusal.Kind.INVALID_FIELD, response);
            default ->
                throw new Refusal(
                        Refusal.Kind.UNAVAILABLE,
                        "notification-service answered " + response.statusCode() + "; try again");
        };
    }

    private Refusal refusal(Refusal.Kind kind, HttpResponse<String> response) throws IOException {
        JsonNode body = json.readTree(response.body());
        String field = body.path("field").asText();
        return new Refusal(kind, body.path("detail").asText(), field.isEmpty() ? Map.of() : Map.of("field", field));
    }
}
