package dev.galley.articles.common.messaging;

import dev.galley.articles.common.domain.Refusal;
import dev.galley.articles.common.domain.ServiceSecret;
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

/** Another of Galley's services, called with the service secret. */
public final class Peer {

    /** Reads an answer whose body is held whole. */
    public interface Reading<T> {
        T of(int status, byte[] body) throws IOException;
    }

    private static final HttpClient HTTP = HttpClient.newBuilder()
            .version(HttpClient.Version.HTTP_1_1)
            .connectTimeout(Duration.ofSeconds(3))
            .build();

    private final String name;
    private final URI address;
    private final ServiceSecret secret;

    public Peer(String name, URI address, ServiceSecret secret) {
        this.name = name;
        this.address = address;
        this.secret = secret;
    }

    public HttpRequest.Builder request(String path, Duration patience) {
        return HttpRequest.newBuilder(address.resolve("/internal/" + path))
                .header("Authorization", "Bearer " + secret.value())
                .timeout(patience);
    }

    /** The answer comes back on the caller's context. */
    public <T> Uni<T> send(Callable<HttpRequest.Builder> request, Reading<T> reading) {
        return Uni.createFrom()
                .item(Unchecked.supplier(() -> request.call().build()))
                .chain(built -> VertxContexts.resumeOnCallerContext(
                        () -> HTTP.sendAsync(built, HttpResponse.BodyHandlers.ofByteArray())))
                .map(Unchecked.function(response -> reading.of(response.statusCode(), response.body())));
    }

    public Refusal unavailable(int status) {
        return new Refusal(Refusal.Kind.UNAVAILABLE, name + " answered " + status + "; try again");
    }
}
