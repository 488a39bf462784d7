package dev.galley.testing.api;

import dev.galley.testing.Unchecked;
import java.net.http.HttpRequest.BodyPublisher;
import java.net.http.HttpRequest.BodyPublishers;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.UUID;

/** A multipart/form-data body, encoded as browsers do. A file is streamed from disk. */
public final class Form {

    private final String boundary = UUID.randomUUID().toString();
    private final List<BodyPublisher> parts = new ArrayList<>();

    public static Form withFile(Path file) {
        return withFile(file.getFileName().toString(), file);
    }

    public static Form withFile(String name, Path file) {
        return new Form().file(name, Unchecked.get(() -> BodyPublishers.ofFile(file)));
    }

    public static Form withFile(String name, byte[] content) {
        return new Form().file(name, BodyPublishers.ofByteArray(content));
    }

    public Form field(String name, String value) {
        return part("name=\"" + name + "\"", BodyPublishers.ofString(value));
    }

    String contentType() {
        return "multipart/form-data; boundary=" + boundary;
    }

    BodyPublisher body() {
        return BodyPublishers.concat(
                BodyPublishers.concat(parts.toArray(BodyPublisher[]::new)),
                BodyPublishers.ofString("--" + boundary + "--\r\n"));
    }

    private Form file(String name, BodyPublisher content) {
        String quoted = name.replace("\"", "%22").replace("\r", "%0D").replace("\n", "%0A");
        return part("name=\"file\"; filename=\"" + quoted + "\"\r\nContent-Type: application/octet-stream", content);
    }

    private Form part(String disposition, BodyPublisher content) {
        parts.add(BodyPublishers.ofString(
                "--" + boundary + "\r\nContent-Disposition: form-data; " + disposition + "\r\n\r\n"));
        parts.add(content);
        parts.add(BodyPublishers.ofString("\r\n"));
        return this;
    }
}
