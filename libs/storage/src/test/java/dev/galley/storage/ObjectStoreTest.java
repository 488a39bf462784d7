package dev.galley.storage;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatExceptionOfType;

import com.sun.net.httpserver.HttpExchange;
import com.sun.net.httpserver.HttpServer;
import io.smallrye.mutiny.Uni;
import io.vertx.core.Context;
import io.vertx.core.Vertx;
import java.io.IOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.atomic.AtomicBoolean;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

/** The answers that a real store does not give on demand. The system tests run against a real one. */
class ObjectStoreTest {

    private static final Duration TIMEOUT = Duration.ofSeconds(30);

    private HttpServer server;
    private ObjectStore store;

    @BeforeEach
    void open() throws IOException {
        server = HttpServer.create(new InetSocketAddress(InetAddress.getLoopbackAddress(), 0), 0);
        server.start();
        store = storeWithIdleTimeout("10s");
    }

    @AfterEach
    void close() {
        TestStores.closeInBackground(store);
        server.stop(0);
    }

    @Test
    void aReadThatBreaksOffGoesOnWhereItStopped() {
        byte[] object = "abcdefghijklmnopqrstuvwxyz".getBytes(UTF_8);
        server.createContext("/bucket/key", exchange -> {
            String range = exchange.getRequestHeaders().getFirst("Range");
            int first = Integer.parseInt(range.substring("bytes=".length(), range.indexOf('-')));
            int length = Integer.parseInt(range.substring(range.indexOf('-') + 1)) - first + 1;
            exchange.sendResponseHeaders(206, length);
            exchange.getResponseBody().write(object, first, Math.min(length, 5));
            exchange.getResponseBody().flush();
            exchange.close();
        });

        assertThat(await(text("key", 2, 18))).isEqualTo("cdefghijklmnopqrst");
    }

    @Test
    void aListingFollowsItsPages() {
        server.createContext("/bucket", exchange -> {
            boolean second = exchange.getRequestURI().getQuery().contains("continuation-token=more");
            answer(exchange, 200, """
                    <ListBucketResult><IsTruncated>%s</IsTruncated><NextContinuationToken>more</NextContinuationToken>
                    <Contents><Key>%s</Key><Size>1</Size><LastModified>2030-03-01T09:00:00Z</LastModified></Contents>
                    </ListBucketResult>""".formatted(!second, second ? "b" : "a"));
        });

        assertThat(await(store.list("").map(StoredObject::key).collect().asList()))
                .containsExactly("a", "b");
    }

    @Test
    void aMissingObjectIsToldFromAStoreThatFails() {
        server.createContext(
                "/bucket/gone", exchange -> answer(exchange, 404, "<Error><Code>NoSuchKey</Code></Error>"));
        server.createContext("/bucket/busy", exchange -> answer(exchange, 503, "<Error><Code>SlowDown</Code></Error>"));

        assertThatExceptionOfType(NoSuchObject.class).isThrownBy(() -> await(text("gone", 0, 1)));
        assertThatExceptionOfType(StorageUnavailable.class).isThrownBy(() -> await(text("busy", 0, 1)));
        server.stop(0);
        assertThatExceptionOfType(StorageUnavailable.class).isThrownBy(() -> await(store.size("gone")));
    }

    @Test
    void aStoreThatFallsSilentIsNotWaitedForASecondTime() {
        TestStores.closeInBackground(store);
        store = storeWithIdleTimeout("1s");
        AtomicBoolean askedBefore = new AtomicBoolean();
        server.createContext("/bucket/key", exchange -> {
            if (askedBefore.getAndSet(true)) {
                answer(exchange, 200, "a");
            }
        });

        assertThatExceptionOfType(StorageUnavailable.class).isThrownBy(() -> await(store.bytes("key")));
    }

    @Test
    void answersArriveOnTheCallersContext() {
        server.createContext("/bucket/key", exchange -> answer(exchange, 200, "a"));
        Vertx vertx = Vertx.vertx();
        Context caller = vertx.getOrCreateContext();
        try {
            for (Uni<?> call : List.of(store.bytes("key"), text("key", 0, 1))) {
                CompletableFuture<Context> answeredOn = new CompletableFuture<>();
                caller.runOnContext(ready -> call.subscribe()
                        .with(item -> answeredOn.complete(Vertx.currentContext()), answeredOn::completeExceptionally));
                assertThat(answeredOn).succeedsWithin(TIMEOUT).isSameAs(caller);
            }
        } finally {
            vertx.close();
        }
    }

    private ObjectStore storeWithIdleTimeout(String timeout) {
        return TestStores.open(
                server.getAddress().getPort(),
                Map.of(
                        "galley.storage.access-key",
                        "access",
                        "galley.storage.secret-key",
                        "secret",
                        "galley.storage.idle-timeout",
                        timeout));
    }

    private Uni<String> text(String key, long offset, long length) {
        return store.read(key, offset, length).map(UTF_8::decode).collect().with(joining());
    }

    private static <T> T await(Uni<T> call) {
        return call.await().atMost(TIMEOUT);
    }

    private static void answer(HttpExchange exchange, int status, String body) throws IOException {
        exchange.sendResponseHeaders(status, body.length());
        exchange.getResponseBody().write(body.getBytes(UTF_8));
        exchange.close();
    }
}
