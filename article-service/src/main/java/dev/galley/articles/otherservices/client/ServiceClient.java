package dev.galley.articles.otherservices.client;

import dev.galley.articles.crypto.domain.ServiceSecret;
import dev.galley.articles.input.domain.Refusal;
import dev.galley.operations.VertxContexts;
import io.smallrye.mutiny.Uni;
import io.smallrye.mutiny.unchecked.Unchecked;
import java.io.IOException;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.time.Duration;
import java.util.concurrent.Callable;

/** Another of Galley's services, called with the secret that opens it. */
public final class ServiceClient {

    /** Reads an answer whose body is held whole. */
    public interface ResponseParser<T> {
        T parse(int status, byte[] body) throws IOException;
    }

    private static final HttpClient HTTP = HttpClient.newBuilder()
            .version(HttpClient.Version.HTTP_1_1)
            .connectTimeout(Duration.ofSeconds(3))
            .build();

    private final String name;
    private final URI address;
    private final ServiceSecret secret;

    public ServiceClient(String name, URI address, ServiceSecret secret) {
        this.name = name;
        this.address = address;
        this.secret = secret;
    }

    public HttpRequest.Builder request(String path, Duration timeout) {
        return HttpRequest.newBuilder(address.resolve("/internal/" + path))
                .header("Authorization", "Bearer " + secret.value())
                .timeout(timeout);
    }

    /** The answer comes back on the caller's context. */
    public <T> Uni<T> send(Callable<HttpRequest.Builder> request, ResponseParser<T> parser) {
        return Uni.createFrom()
                .item(Unchecked.supplier(() -> request.call().build()))
                .chain(built -> VertxContexts.resumeOnCallerContext(
                        () -> HTTP.sendAsync(built, HttpResponse.BodyHandlers.ofByteArray())))
                .map(Unchecked.function(response -> parser.parse(response.statusCode(), response.body())));
    }

    public Refusal unavailable(int status) {
        return new Refusal(Refusal.Kind.UNAVAILABLE, name + " answered " + status + "; try again");
    }
}
