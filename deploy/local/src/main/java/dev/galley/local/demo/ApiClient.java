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

/** Calls the public API as one user. */
record ApiClient(URI baseUrl, String token) {

    private static final int CONFLICT = 409;
    private static final Duration TIMEOUT = Duration.ofMinutes(1);
    private static final ObjectMapper JSON = new ObjectMapper();
    private static final HttpClient HTTP = HttpClient.newBuilder()
            .version(HttpClient.Version.HTTP_1_1)
            .proxy(HttpClient.Builder.NO_PROXY)
            .build();

    JsonNode post(String path, Map<String, ?> body) throws IOException, InterruptedException {
        return JSON.readTree(successfulBody(send(json("POST", path, body))));
    }

    void put(String path, Map<String, ?> body) throws IOException, InterruptedException {
        successfulBody(send(json("PUT", path, body)));
    }

    void createIfAbsent(String path, Map<String, ?> body) throws IOException, InterruptedException {
        HttpResponse<byte[]> response = send(json("POST", path, body));
        if (response.statusCode() != CONFLICT) {
            successfulBody(response);
        }
    }

    JsonNode upload(String path, String name, byte[] pdf) throws IOException, InterruptedException {
        String boundary = UUID.randomUUID().toString();
        String head = "--%s\r\nContent-Disposition: form-data; name=\"file\"; filename=\"%s\"\r\n\r\n"
                .formatted(boundary, name);
        String tail = "\r\n--" + boundary + "--\r\n";
        return JSON.readTree(successfulBody(send(request(path)
                .header("Content-Type", "multipart/form-data; boundary=" + boundary)
                .POST(BodyPublishers.ofByteArrays(List.of(head.getBytes(UTF_8), pdf, tail.getBytes(UTF_8)))))));
    }

    /** Tries again while the file is still being marked. */
    byte[] download(String path) throws IOException, InterruptedException {
        long start = System.nanoTime();
        HttpResponse<byte[]> response = send(request(path));
        while (response.headers().firstValue("Retry-After").isPresent()
                && System.nanoTime() - start < TIMEOUT.toNanos()) {
            Thread.sleep(200);
            response = send(request(path));
        }
        return successfulBody(response);
    }

    private HttpRequest.Builder json(String method, String path, Map<String, ?> body) throws IOException {
        return request(path)
                .header("Content-Type", "application/json")
                .method(method, BodyPublishers.ofByteArray(JSON.writeValueAsBytes(body)));
    }

    private HttpRequest.Builder request(String path) {
        return HttpRequest.newBuilder(baseUrl.resolve("/api/v1" + path))
                .timeout(TIMEOUT)
                .header("Authorization", "Bearer " + token);
    }

    private static HttpResponse<byte[]> send(HttpRequest.Builder request) throws IOException, InterruptedException {
        return HTTP.send(request.build(), BodyHandlers.ofByteArray());
    }

    private static byte[] successfulBody(HttpResponse<byte[]> response) throws IOException {
        if (response.statusCode() / 100 != 2) {
            throw new IOException("%s answered %d %s"
                    .formatted(response.uri().getPath(), response.statusCode(), new String(response.body(), UTF_8)));
        }
        return response.body();
    }
}
