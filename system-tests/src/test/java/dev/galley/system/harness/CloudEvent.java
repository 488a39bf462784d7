package dev.galley.system.harness;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.Map;
import java.util.TreeMap;
import org.apache.kafka.clients.consumer.ConsumerRecord;
import org.apache.kafka.common.header.Header;

/** A Kafka record in CloudEvents' binary mode: the attributes are headers that start with {@code ce_}. */
public record CloudEvent(String key, Map<String, String> headers, String value) {

    static CloudEvent of(ConsumerRecord<String, String> record) {
        Map<String, String> headers = new TreeMap<>();
        for (Header header : record.headers()) {
            headers.put(header.key(), header.value() == null ? "" : new String(header.value(), UTF_8));
        }
        return new CloudEvent(record.key(), headers, record.value());
    }

    public String id() {
        return headers.get("ce_id");
    }

    public String type() {
        return headers.get("ce_type");
    }

    public JsonNode data() {
        return Json.parse(value);
    }

    public long version() {
        return data().required("version").asLong();
    }
}
