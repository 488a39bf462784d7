package dev.galley.history;

import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.databind.DeserializationFeature;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.time.format.DateTimeParseException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.UUID;

/** Reads an exported history, in any encoding that JSON may be saved in. */
final class HistoryFile {

    /** With a key given twice, a person and the verifier could read different values. */
    private static final ObjectMapper JSON = new ObjectMapper()
            .enable(JsonParser.Feature.STRICT_DUPLICATE_DETECTION)
            .enable(DeserializationFeature.FAIL_ON_TRAILING_TOKENS);

    private HistoryFile() {}

    static ExportedHistory read(Path file) throws IOException {
        JsonNode root = parse(file);
        if (!root.path("items").isArray()
                || !root.path("length").isIntegralNumber()
                || !root.path("head").isTextual()) {
            throw new IOException("it is not an exported history: items, length or head is missing");
        }
        if (root.hasNonNull("next")) {
            throw new IOException("it is one page of a longer history; save /articles/{id}/history/export instead");
        }
        UUID articleId = articleId(root);
        List<ExportedHistory.Item> items = new ArrayList<>();
        for (JsonNode item : root.path("items")) {
            Entry entry = entry(item);
            items.add(new ExportedHistory.Item(entry, UnhashedContent.in(item, entry)));
        }
        return new ExportedHistory(
                articleId,
                items,
                root.path("length").asLong(),
                root.path("head").asText(),
                UnhashedContent.in(root, articleId));
    }

    private static JsonNode parse(Path file) throws IOException {
        if (!Files.isRegularFile(file)) {
            throw new IOException("there is no such file");
        }
        try {
            return JSON.readTree(file.toFile());
        } catch (JsonProcessingException e) {
            throw new IOException("it is not JSON in UTF-8 or UTF-16: " + e.getOriginalMessage(), e);
        }
    }

    private static UUID articleId(JsonNode root) throws IOException {
        try {
            return UUID.fromString(root.path("articleId").asText());
        } catch (IllegalArgumentException e) {
            throw new IOException("its articleId is missing or is no id", e);
        }
    }

    /** A field that is missing or unreadable gets a stand-in, so that the entry is reported as altered. */
    private static Entry entry(JsonNode item) {
        Map<String, String> details = new HashMap<>();
        item.path("details")
                .properties()
                .forEach(
                        detail -> details.put(detail.getKey(), detail.getValue().asText()));
        return new Entry(
                item.path("sequence").asLong(),
                time(item.path("time").asText()),
                item.path("action").asText(),
                item.path("actor").textValue(),
                item.path("digest").asText(),
                details,
                item.path("previous").asText(),
                item.path("hash").asText());
    }

    private static Instant time(String text) {
        try {
            Instant time = Instant.parse(text);
            return time.equals(Instant.ofEpochMilli(time.toEpochMilli())) ? time : Instant.EPOCH;
        } catch (DateTimeParseException | ArithmeticException unreadable) {
            return Instant.EPOCH;
        }
    }
}
