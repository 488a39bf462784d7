package dev.galley.local.demo;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpRequest.BodyPublishers;
import java.net.http.HttpResponse;
import java.net.http.HttpResponse.BodyHandlers;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.UUID;

/** One user of the public API. */
record Caller(URI galley, String token) {

    private static final int CONFLICT = 409;
    private static final Duration PATIENCE = Duration.ofMinutes(1);
    private static final ObjectMapper JSON = new ObjectMapper();
    private static final HttpClient HTTP = HttpClient.newBuilder()
            .version(HttpClient.Version.HTTP_1_1)
            .proxy(HttpClient.Builder.NO_PROXY)
            .build();

    JsonNode post(String path, Map<String, ?> body) throws IOException, InterruptedException {
        return JSON.readTree(accepted(send(json("POST", path, body))));
    }

    void put(String path, Map<String, ?> body) throws IOException, InterruptedException {
        accepted(send(json("PUT", path, body)));
    }

    void createUnlessThere(String path, Map<String, ?> body) throws IOException, InterruptedException {
        HttpResponse<byte[]> response = send(json("POST", path, body));
        if (response.statusCode() != CONFLICT) {
            accepted(response);
        }
    }

    JsonNode upload(String path, String name, byte[] pdf) throws IOException, InterruptedException {
        String boundary = UUID.randomUUID().toString();
        String head = "--%s\r\nContent-Disposition: form-data; name=\"file\"; filename=\"%s\"\r\n\r\n"
                .formatted(boundary, name);
        String tail = "\r\n--" + boundary + "--\r\n";
        return JSON.readTree(accepted(send(request(path)
                .header("Content-Type", "multipart/form-data; boundary=" + boundary)
                .POST(BodyPublishers.ofByteArrays(List.of(head.getBytes(UTF_8), pdf, tail.getBytes(UTF_8)))))));
    }

    /** Waits while the answer is that the mark is still being made. */
    byte[] download(String path) throws IOException, InterruptedException {
        long began = System.nanoTime();
        HttpResponse<byte[]> response = send(request(path));
        while (response.headers().firstValue("Retry-After").isPresent()
                && System.nanoTime() - began < PATIENCE.toNanos()) {
            Thread.sleep(200);
            response = send(request(path));
        }
        return accepted(response);
    }

    private HttpRequest.Builder json(String method, String path, Map<String, ?> body) throws IOException {
        return request(path)
                .header("Content-Type", "application/json")
                .method(method, BodyPublishers.ofByteArray(JSON.writeValueAsBytes(body)));
    }

    private HttpRequest.Builder request(String path) {
        return HttpRequest.newBuilder(galley.resolve("/api/v1" + path))
                .timeout(PATIENCE)
                .header("Authorization", "Bearer " + token);
    }

    private static HttpResponse<byte[]> send(HttpRequest.Builder request) throws IOException, InterruptedException {
        return HTTP.send(request.build(), BodyHandlers.ofByteArray());
    }

    private static byte[] accepted(HttpResponse<byte[]> response) throws IOException {
        if (response.statusCode() / 100 != 2) {
            throw new IOException("%s answered %d %s"
                    .formatted(response.uri().getPath(), response.statusCode(), new String(response.body(), UTF_8)));
        }
        return response.body();
    }
}
