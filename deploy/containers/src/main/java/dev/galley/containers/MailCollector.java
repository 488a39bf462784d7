package dev.galley.containers;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpRequest.BodyPublishers;
import java.net.http.HttpResponse;
import java.net.http.HttpResponse.BodyHandlers;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.time.OffsetDateTime;
import java.time.ZoneOffset;
import java.time.format.DateTimeFormatter;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;

/** Moves Mailpit's messages into the mail folder, in the form that the embedded mail sink gives them. */
public final class MailCollector {

    private static final ObjectMapper JSON = new ObjectMapper();
    private static final DateTimeFormatter ARRIVAL =
            DateTimeFormatter.ofPattern("yyyyMMdd-HHmmss.SSS").withZone(ZoneOffset.UTC);

    private final HttpClient http =
            HttpClient.newBuilder().version(HttpClient.Version.HTTP_1_1).build();
    private final URI mailpit;
    private final Path mailbox;
    private final Path temporary;

    /** A message is written in {@code scratch}, on the same file system, and moved to the mailbox once whole. */
    public MailCollector(URI mailpit, Path mailbox, Path scratch) {
        this.mailpit = mailpit;
        this.mailbox = mailbox;
        this.temporary = scratch.resolve("message.part");
    }

    /** A message that is collected twice, after a crash, gets the same name both times. */
    public void collect() {
        try {
            JsonNode newestFirst =
                    JSON.readTree(call("GET", "messages?limit=1000", "")).path("messages");
            List<String> ids = new ArrayList<>();
            for (int i = newestFirst.size() - 1; i >= 0; i--) {
                ids.add(save(newestFirst.get(i)));
            }
            // To Mailpit, an empty list means every message.
            if (!ids.isEmpty()) {
                call("DELETE", "messages", JSON.writeValueAsString(Map.of("IDs", ids)));
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private String save(JsonNode message) throws IOException {
        String id = message.required("ID").asText();
        try (OutputStream out = Files.newOutputStream(temporary)) {
            // Mailpit lists under Bcc whoever the envelope names and the headers do not.
            for (String field : List.of("To", "Cc", "Bcc")) {
                for (JsonNode recipient : message.path(field)) {
                    out.write(("Delivered-To: " + recipient.required("Address").asText() + "\r\n").getBytes(UTF_8));
                }
            }
            out.write(call("GET", "message/" + id + "/raw", ""));
        }
        String arrival =
                ARRIVAL.format(OffsetDateTime.parse(message.required("Created").asText()));
        Files.move(temporary, mailbox.resolve(arrival + "-" + id + ".eml"), StandardCopyOption.ATOMIC_MOVE);
        return id;
    }

    private byte[] call(String method, String path, String body) throws IOException {
        HttpRequest request = HttpRequest.newBuilder(mailpit.resolve("/api/v1/" + path))
                .header("Content-Type", "application/json")
                .method(method, BodyPublishers.ofString(body))
                .build();
        HttpResponse<byte[]> response =
                http.sendAsync(request, BodyHandlers.ofByteArray()).join();
        if (response.statusCode() != 200) {
            throw new IOException("Mailpit answered " + response.statusCode() + " to " + request);
        }
        return response.body();
    }
}
