package dev.galley.articles.api.http;

import static java.nio.charset.StandardCharsets.US_ASCII;
import static org.assertj.core.api.Assertions.assertThat;

import io.vertx.core.Vertx;
import io.vertx.ext.web.Router;
import java.io.IOException;
import java.net.InetAddress;
import java.net.Socket;
import java.time.Duration;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;

class RequestFilterTest {
    private final Vertx vertx = Vertx.vertx();

    @AfterEach
    void stop() {
        vertx.close().toCompletionStage().toCompletableFuture().join();
    }

    @Test
    void afterAnEarlyAnswerABodyThatStallsLosesItsConnectionAndOneThatEndsKeepsIt() throws IOException {
        int port = answerEarly();
        try (Socket finished = connect(port);
                Socket stalled = connect(port)) {
            post(finished, "Content-Length: 2");
            assertThat(finished.getInputStream().read()).isEqualTo('H');
            post(stalled, "Content-Length: 999");

            // This ends when the later of the two deadlines has passed.
            assertThat(restOf(stalled)).contains("204 No Content");

            post(finished, "Content-Length: 2\r\nConnection: close");
            assertThat(restOf(finished).lines())
                    .filteredOn(line -> line.endsWith("204 No Content"))
                    .hasSize(2);
        }
    }

    /** Like Quarkus after it has read a large body, the route replaces the request's end handler. */
    private int answerEarly() {
        Router router = Router.router(vertx);
        router.route().handler(exchange -> RequestFilter.filter(exchange, Duration.ofMillis(100)));
        router.route().handler(exchange -> {
            exchange.response().setStatusCode(204).end(written -> {});
            exchange.request().endHandler(ended -> {});
        });
        return vertx.createHttpServer()
                .requestHandler(router)
                .listen(0, "127.0.0.1")
                .toCompletionStage()
                .toCompletableFuture()
                .join()
                .actualPort();
    }

    private static Socket connect(int port) throws IOException {
        Socket socket = new Socket(InetAddress.getLoopbackAddress(), port);
        socket.setSoTimeout(120_000);
        return socket;
    }

    private static void post(Socket socket, String headers) throws IOException {
        socket.getOutputStream()
                .write(("POST / HTTP/1.1\r\nHost: galley\r\n" + headers + "\r\n\r\nab").getBytes(US_ASCII));
    }

    private static String restOf(Socket socket) throws IOException {
        return new String(socket.getInputStream().readAllBytes(), US_ASCII);
    }
}
