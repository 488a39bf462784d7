package dev.galley.notifications.deadletter;

import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.type.TypeReference;
import com.fasterxml.jackson.databind.ObjectMapper;
import dev.galley.notifications.database.Transaction;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.time.Instant;
import java.util.Map;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/** A Kafka record that a service could not handle: which service, where the record is, and why. */
public record DeadLetter(
        UUID id,
        Instant time,
        String service,
        String topic,
        @Nullable Long partition,
        @Nullable Long offset,
        @Nullable String key,
        @Nullable String type,
        String reason,
        @Nullable Instant replayedAt) {

    static final String HEADER_PREFIX = "dead-letter-";

    private static final ObjectMapper JSON = new ObjectMapper();

    static DeadLetter fromRow(ResultSet row) throws SQLException {
        Map<String, String> headers = headersFromRow(row);
        return new DeadLetter(
                row.getObject("id", UUID.class),
                Transaction.instant(row, "set_aside_at").orElseThrow(),
                headers.getOrDefault(HEADER_PREFIX + "service", ""),
                headers.getOrDefault(HEADER_PREFIX + "topic", ""),
                parseNumber(headers.get(HEADER_PREFIX + "partition")),
                parseNumber(headers.get(HEADER_PREFIX + "offset")),
                row.getString("record_key"),
                headers.get("ce_type"),
                headers.getOrDefault(HEADER_PREFIX + "reason", ""),
                Transaction.instant(row, "replayed_at").orElse(null));
    }

    static String headersAsJson(Map<String, String> headers) {
        return JSON.valueToTree(headers).toString();
    }

    static Map<String, String> headersFromRow(ResultSet row) throws SQLException {
        try {
            return JSON.readValue(row.getString("headers"), new TypeReference<Map<String, String>>() {});
        } catch (JsonProcessingException e) {
            throw new IllegalStateException("The column is only ever written as JSON", e);
        }
    }

    /** Anyone who may write to the topic can leave a header out. */
    private static @Nullable Long parseNumber(@Nullable String header) {
        return header != null && header.matches("[0-9]{1,18}") ? Long.valueOf(header) : null;
    }
}
