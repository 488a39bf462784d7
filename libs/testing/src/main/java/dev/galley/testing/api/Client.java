package dev.galley.testing.api;

import dev.galley.testing.Eventually;
import dev.galley.testing.Json;
import dev.galley.testing.Unchecked;
import java.io.InputStream;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpRequest.BodyPublisher;
import java.net.http.HttpRequest.BodyPublishers;
import java.net.http.HttpResponse;
import java.net.http.HttpResponse.BodyHandler;
import java.net.http.HttpResponse.BodyHandlers;
import java.nio.file.Path;
import java.time.Duration;
import java.util.HashMap;
import java.util.Map;
import java.util.regex.Pattern;

/**
 * Calls Galley over HTTP. A path lies under {@code /api/v1}, unless it starts with {@code /api/}, {@code /r/} or
 * {@code /q/} or is a whole URL. A JSON body is a map, a record, or a string that is sent as it is.
 */
public class Client {

    private static final String JSON = "application/json";
    private static final Pattern NEEDS_NO_PREFIX = Pattern.compile("^(http:|/api/|/r/|/q/)");
    private static final HttpClient HTTP =
            HttpClient.newBuilder().version(HttpClient.Version.HTTP_1_1).build();

    private final URI base;
    private final Map<String, String> headers;
    private final Duration timeout;

    public Client(URI base, Map<String, String> headers) {
        this(base, headers, Duration.ofMinutes(2));
    }

    private Client(URI base, Map<String, String> headers, Duration timeout) {
        this.base = base;
        this.headers = headers;
        this.timeout = timeout;
    }

    /** The same caller with one more header. */
    public Client with(String header, String value) {
        Map<String, String> more = new HashMap<>(headers);
        more.put(header, value);
        return new Client(base, more, timeout);
    }

    /** The same caller, who waits this long for each answer. */
    public Client withTimeout(Duration other) {
        return new Client(base, headers, other);
    }

    public Response get(String path) {
        return send(request(path));
    }

    /** Repeats a GET for as long as the answer is 409 with {@code Retry-After}, as it is while a mark is pending. */
    public Response getWhenReady(String path) {
        return Eventually.eventually(path + " is no longer pending")
                .until(() -> get(path), answer -> answer.status() != 409 || answer.header("Retry-After") == null);
    }

    public Response delete(String path) {
        return send(request(path).DELETE());
    }

    public Response post(String path) {
        return send(request(path).POST(BodyPublishers.noBody()));
    }

    public Response post(String path, Object json) {
        return send("POST", path, JSON, BodyPublishers.ofString(Json.write(json)));
    }

    public Response put(String path, Object json) {
        return send("PUT", path, JSON, BodyPublishers.ofString(Json.write(json)));
    }

    public Response patch(String path, Object json) {
        return send("PATCH", path, JSON, BodyPublishers.ofString(Json.write(json)));
    }

    public Response upload(String path, Path file) {
        return upload(path, Form.withFile(file));
    }

    public Response upload(String path, Form form) {
        return send("POST", path, form.contentType(), form.body());
    }

    public Response send(String method, String path, String contentType, BodyPublisher body) {
        return send(request(path).setHeader("Content-Type", contentType).method(method, body));
    }

    /** For a body too large to hold in memory. */
    public InputStream stream(String path) {
        return exchange(request(path), BodyHandlers.ofInputStream()).body();
    }

    /** With {@link #send(HttpRequest.Builder)}, for whatever the other methods cannot express. */
    public HttpRequest.Builder request(String path) {
        URI url = base.resolve(NEEDS_NO_PREFIX.matcher(path).find() ? path : "/api/v1" + path);
        HttpRequest.Builder request = HttpRequest.newBuilder(url).timeout(timeout);
        headers.forEach(request::header);
        return request;
    }

    public Response send(HttpRequest.Builder request) {
        return new Response(exchange(request, BodyHandlers.ofByteArray()));
    }

    private static <T> HttpResponse<T> exchange(HttpRequest.Builder request, BodyHandler<T> body) {
        return Unchecked.get(() -> HTTP.send(request.build(), body));
    }
}
