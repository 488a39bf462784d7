package dev.galley.local.servers;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.subethamail.smtp.client.SmartClient;
import org.subethamail.smtp.server.SMTPServer;

class MailSinkTest {

    @TempDir
    Path mailbox;

    private SMTPServer sink;

    @BeforeEach
    void listen(@TempDir Path scratch) {
        sink = new MailSink(mailbox, scratch).listen(0);
    }

    @AfterEach
    void stop() {
        sink.stop();
    }

    @Test
    void eachMessageOfAConnectionIsOneFileWithItsOwnEnvelope() throws IOException {
        SmartClient client = SmartClient.createAndConnect("127.0.0.1", sink.getPortAllocated(), "localhost");
        send(client, "one@example.org", "Subject: First\r\n\r\n.a dot\r\n");
        send(client, "two@example.org", "Subject: Second\r\n\r\nText\r\n");
        client.quit();

        try (var files = Files.list(mailbox)) {
            assertThat(files.sorted())
                    .allMatch(file -> file.toString().endsWith(".eml"))
                    .extracting(file -> String.join("|", Files.readAllLines(file)))
                    .containsExactly(
                            "Return-Path: <galley@example.org>|Delivered-To: one@example.org|Subject: First||.a dot",
                            "Return-Path: <galley@example.org>|Delivered-To: two@example.org|Subject: Second||Text");
        }
    }

    private static void send(SmartClient client, String recipient, String message) throws IOException {
        byte[] bytes = message.getBytes(UTF_8);
        client.from("galley@example.org");
        client.to(recipient);
        client.dataStart();
        client.dataWrite(bytes, bytes.length);
        client.dataEnd();
    }
}
