package dev.galley.testing.events;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.databind.JsonNode;
import dev.galley.testing.Json;
import java.util.Map;
import java.util.TreeMap;
import org.apache.kafka.common.header.Header;
import org.apache.kafka.common.header.Headers;
import org.jspecify.annotations.Nullable;

/** A Kafka record in CloudEvents' binary mode: the attributes are headers that start with {@code ce_}. */
public record CloudEvent(String key, Map<String, String> headers, String value) {

    public static CloudEvent of(String key, Headers recordHeaders, String value) {
        Map<String, String> headers = new TreeMap<>();
        for (Header header : recordHeaders) {
            headers.put(header.key(), header.value() == null ? "" : new String(header.value(), UTF_8));
        }
        return new CloudEvent(key, headers, value);
    }

    public @Nullable String id() {
        return headers.get("ce_id");
    }

    public @Nullable String type() {
        return headers.get("ce_type");
    }

    public JsonNode data() {
        return Json.parse(value);
    }

    public long version() {
        return data().required("version").asLong();
    }
}
