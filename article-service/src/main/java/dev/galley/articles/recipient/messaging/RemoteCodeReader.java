package dev.galley.articles.recipient.messaging;

import static java.util.Objects.requireNonNull;

import com.fasterxml.jackson.annotation.JsonIgnoreProperties;
import com.fasterxml.jackson.databind.ObjectMapper;
import dev.galley.articles.common.domain.Refusal;
import dev.galley.articles.common.domain.ServiceSecret;
import dev.galley.articles.recipient.application.CodeReader;
import io.smallrye.mutiny.Uni;
import io.smallrye.mutiny.unchecked.Unchecked;
import io.vertx.core.Context;
import io.vertx.core.Vertx;
import java.io.IOException;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;

/** Sends a found file to watermark-service and waits for its answer. The file is not kept anywhere. */
public class RemoteCodeReader implements CodeReader {

    private static final Duration PATIENCE = Duration.ofMinutes(3);

    @JsonIgnoreProperties(ignoreUnknown = true)
    record Answer(List<String> codes) {}

    private final HttpClient http = HttpClient.newBuilder()
            .version(HttpClient.Version.HTTP_1_1)
            .connectTimeout(Duration.ofSeconds(3))
            .build();

    private final URI service;
    private final ServiceSecret secret;
    private final ObjectMapper json;

    public RemoteCodeReader(URI service, ServiceSecret secret, ObjectMapper json) {
        this.service = service;
        this.secret = secret;
        this.json = json;
    }

    @Override
    public Uni<List<String>> codesIn(Path file) {
        Context caller = requireNonNull(Vertx.currentContext());
        return Uni.createFrom()
                .item(Unchecked.supplier(() -> HttpRequest.newBuilder(service.resolve("/internal/traces"))
                        .header("Authorization", "Bearer " + secret.value())
                        .header("Content-Type", "application/octet-stream")
                        .timeout(PATIENCE)
                        .POST(HttpRequest.BodyPublishers.ofFile(file))
                        .build()))
                .chain(request ->
                        Uni.createFrom().completionStage(http.sendAsync(request, HttpResponse.BodyHandlers.ofString())))
                .emitOn(task -> caller.runOnContext(now -> task.run()))
                .map(Unchecked.function(this::codesIn));
    }

    private List<String> codesIn(HttpResponse<String> response) throws IOException {
        if (response.statusCode() == 422) {
            throw new Refusal(
                    Refusal.Kind.LIMIT_EXCEEDED,
                    "The search for a trace code was stopped: "
                            + json.readTree(response.body()).path("detail").asText());
        }
        if (response.statusCode() != 200) {
            throw new Refusal(
                    Refusal.Kind.UNAVAILABLE,
                    "watermark-service could not read the file: it answered " + response.statusCode());
        }
        return json.readValue(response.body(), Answer.class).codes();
    }
}
