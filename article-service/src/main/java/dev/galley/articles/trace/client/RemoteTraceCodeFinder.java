package dev.galley.articles.trace.client;

import com.fasterxml.jackson.annotation.JsonIgnoreProperties;
import com.fasterxml.jackson.databind.ObjectMapper;
import dev.galley.articles.input.domain.Refusal;
import dev.galley.articles.otherservices.client.ServiceClient;
import dev.galley.articles.otherservices.client.ServiceClients;
import dev.galley.articles.trace.application.TraceCodeFinder;
import io.smallrye.mutiny.Uni;
import jakarta.inject.Singleton;
import java.io.IOException;
import java.net.http.HttpRequest;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;

/** Sends a found file to watermark-service and waits for its answer. The file is not kept anywhere. */
@Singleton
public class RemoteTraceCodeFinder implements TraceCodeFinder {

    private static final Duration TIMEOUT = Duration.ofMinutes(3);

    @JsonIgnoreProperties(ignoreUnknown = true)
    record FoundCodes(List<String> codes) {}

    private final ServiceClient service;
    private final ObjectMapper json;

    public RemoteTraceCodeFinder(ServiceClients services, ObjectMapper json) {
        this.service = services.watermark();
        this.json = json;
    }

    @Override
    public Uni<List<String>> codesIn(Path file) {
        return service.send(
                () -> service.request("traces", TIMEOUT)
                        .header("Content-Type", "application/octet-stream")
                        .POST(HttpRequest.BodyPublishers.ofFile(file)),
                this::codesIn);
    }

    private List<String> codesIn(int status, byte[] body) throws IOException {
        return switch (status) {
            case 200 -> json.readValue(body, FoundCodes.class).codes();
            case 422 ->
                throw new Refusal(
                        Refusal.Kind.LIMIT_EXCEEDED,
                        "The search for a trace code was stopped: "
                                + json.readTree(body).path("detail").asText());
            default -> throw service.unavailable(status);
        };
    }
}
