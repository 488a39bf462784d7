package dev.galley.articles.api.http;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import io.quarkus.logging.Log;
import io.smallrye.mutiny.Multi;
import io.smallrye.mutiny.Uni;
import io.smallrye.mutiny.subscription.UniEmitter;
import io.vertx.core.buffer.Buffer;
import io.vertx.core.http.HttpMethod;
import io.vertx.core.http.HttpServerRequest;
import io.vertx.core.http.HttpServerResponse;
import java.net.URLEncoder;
import java.util.concurrent.Flow;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * Streams a body, asking for each chunk only when the client has taken the last. Status and headers wait for the first
 * chunk, so a failure before it still gets a problem response. A later failure resets the connection, so that the
 * client cannot take a part for the whole.
 */
public final class StreamedResponse implements Flow.Subscriber<Buffer> {

    private final HttpServerResponse response;
    private final Consumer<HttpServerResponse> head;
    private final UniEmitter<? super Void> outcome;
    private Flow.@Nullable Subscription source;

    private StreamedResponse(
            HttpServerResponse response, Consumer<HttpServerResponse> head, UniEmitter<? super Void> outcome) {
        this.response = response;
        this.head = head;
        this.outcome = outcome;
    }

    public static Uni<Void> send(HttpServerRequest request, Consumer<HttpServerResponse> head, Multi<Buffer> body) {
        Multi<Buffer> wanted =
                request.method().equals(HttpMethod.HEAD) ? Multi.createFrom().empty() : body;
        return Uni.createFrom()
                .emitter(outcome -> wanted.subscribe(new StreamedResponse(request.response(), head, outcome)));
    }

    /** Streams text as a file to be saved. */
    public static Uni<Void> sendText(HttpServerRequest request, String mediaType, String name, Multi<String> text) {
        return send(
                request,
                response -> response.putHeader("Content-Type", mediaType)
                        .putHeader("Content-Disposition", contentDisposition(name))
                        .putHeader("Cache-Control", "no-store"),
                text.map(Buffer::buffer));
    }

    /** A Content-Disposition that saves the body under this name: as ASCII for old clients, then whole (RFC 6266). */
    public static String contentDisposition(String name) {
        String encoded = URLEncoder.encode(name, UTF_8).replace("+", "%20").replace("*", "%2A");
        return "attachment; filename=\"" + name.replaceAll("[^A-Za-z0-9 ._()-]", "_") + "\"; filename*=UTF-8''"
                + encoded;
    }

    @Override
    public void onSubscribe(Flow.Subscription subscription) {
        source = subscription;
        outcome.onTermination(subscription::cancel);
        subscription.request(1);
    }

    @Override
    public void onNext(Buffer chunk) {
        if (!response.headWritten()) {
            head.accept(response);
            response.setChunked(!response.headers().contains("Content-Length"));
        }
        response.write(chunk, written -> {
            if (written.succeeded()) {
                requireNonNull(source).request(1);
            } else {
                outcome.complete(null);
            }
        });
    }

    @Override
    public void onComplete() {
        if (!response.headWritten()) {
            head.accept(response);
        }
        response.end(ended -> outcome.complete(null));
    }

    @Override
    public void onError(Throwable failure) {
        if (!response.headWritten()) {
            outcome.fail(failure);
            return;
        }
        Log.warn("A response broke off", failure);
        response.reset();
        outcome.complete(null);
    }
}
