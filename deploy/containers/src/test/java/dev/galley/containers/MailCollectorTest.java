package dev.galley.containers;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.sun.net.httpserver.HttpServer;
import java.io.IOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.net.URI;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.CopyOnWriteArrayList;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Runs against a fake of Mailpit's API. */
class MailCollectorTest {

    private static final String ONE_MESSAGE = """
            {"messages": [{"ID": "a1", "Created": "2030-01-02T04:04:05.6+01:00",
              "To": [{"Name": "Desk", "Address": "desk@example.org"}], "Cc": null,
              "Bcc": [{"Name": "", "Address": "watch@example.org"}]}]}""";

    private final Map<String, String> responses = new ConcurrentHashMap<>();
    private final List<String> deletions = new CopyOnWriteArrayList<>();
    private HttpServer mailpit;
    private MailCollector collector;

    @TempDir
    Path mailbox;

    @BeforeEach
    void startFakeMailpit(@TempDir Path scratch) throws IOException {
        mailpit = HttpServer.create(new InetSocketAddress(InetAddress.getLoopbackAddress(), 0), 0);
        mailpit.createContext("/api/v1/", exchange -> {
            if (exchange.getRequestMethod().equals("DELETE")) {
                deletions.add(new String(exchange.getRequestBody().readAllBytes(), UTF_8));
            }
            String response = responses.get(exchange.getRequestURI().getPath());
            exchange.sendResponseHeaders(response == null ? 404 : 200, 0);
            exchange.getResponseBody().write(String.valueOf(response).getBytes(UTF_8));
            exchange.close();
        });
        mailpit.start();
        collector = new MailCollector(
                URI.create("http://127.0.0.1:" + mailpit.getAddress().getPort()), mailbox, scratch);
    }

    @AfterEach
    void stopFakeMailpit() {
        mailpit.stop(0);
    }

    @Test
    void aMessageBecomesAFileThatNamesItsRecipientsAndIsThenDeleted() {
        responses.putAll(
                Map.of("/api/v1/messages", ONE_MESSAGE, "/api/v1/message/a1/raw", "Subject: Hello\r\n\r\nText"));

        collector.collect();

        assertThat(mailbox.resolve("20300102-030405.600-a1.eml"))
                .content(UTF_8)
                .isEqualTo(
                        "Delivered-To: desk@example.org\r\nDelivered-To: watch@example.org\r\nSubject: Hello\r\n\r\nText");
        assertThat(deletions).containsExactly("{\"IDs\":[\"a1\"]}");
    }

    @Test
    void nothingIsDeletedThatWasNotSaved() {
        responses.put("/api/v1/messages", "{\"messages\": []}");
        collector.collect();
        responses.put("/api/v1/messages", ONE_MESSAGE);

        assertThatThrownBy(collector::collect).hasMessageContaining("404");
        assertThat(mailbox).isEmptyDirectory();
        assertThat(deletions).isEmpty();
    }
}
