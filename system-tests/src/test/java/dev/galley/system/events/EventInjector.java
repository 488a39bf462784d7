package dev.galley.system.events;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.galley.system.harness.Galley;
import dev.galley.system.harness.Topic;
import dev.galley.testing.events.CloudEvent;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import org.apache.kafka.clients.producer.KafkaProducer;
import org.apache.kafka.clients.producer.ProducerRecord;
import org.apache.kafka.common.TopicPartition;
import org.apache.kafka.common.serialization.StringSerializer;
import org.jspecify.annotations.Nullable;

/** Puts records on Galley's topics from outside, as a repeat or a faulty producer would. */
public final class EventInjector {

    /** The header that tells such a record from Galley's own. */
    static final String INJECTED_HEADER = "injected";

    private EventInjector() {}

    public static CloudEvent event(String type, String key, String data) {
        return new CloudEvent(
                key,
                Map.of(
                        "ce_specversion",
                        "1.0",
                        "ce_id",
                        UUID.randomUUID().toString(),
                        "ce_type",
                        type,
                        "ce_source",
                        "/system-tests",
                        "ce_time",
                        Instant.now().toString()),
                data);
    }

    /** Waits for the aggregate's first event of this type, and sends it again. */
    public static CloudEvent repeat(Galley galley, String topicName, String key, String type) {
        try (Topic topic = galley.topic(topicName)) {
            CloudEvent first = topic.await(key, type).stream()
                    .filter(event -> type.equals(event.type()))
                    .findFirst()
                    .orElseThrow();
            send(galley, topicName, List.of(first));
            return first;
        }
    }

    /** Puts an event on this partition that means nothing to any consumer. */
    public static void sendIgnoredEvent(Galley galley, TopicPartition partition) {
        send(
                galley,
                partition.topic(),
                partition.partition(),
                List.of(event("dev.galley.test.nudged", UUID.randomUUID().toString(), "{}")));
    }

    public static void send(Galley galley, String topic, List<CloudEvent> events) {
        send(galley, topic, null, events);
    }

    private static void send(Galley galley, String topic, @Nullable Integer partition, List<CloudEvent> events) {
        try (var producer = new KafkaProducer<>(
                Map.of("bootstrap.servers", galley.endpoint("kafka")),
                new StringSerializer(),
                new StringSerializer())) {
            for (CloudEvent event : events) {
                var record = new ProducerRecord<>(topic, partition, event.key(), event.value());
                event.headers().forEach((name, value) -> record.headers().add(name, value.getBytes(UTF_8)));
                record.headers().add(INJECTED_HEADER, new byte[0]);
                assertThat(producer.send(record)).succeedsWithin(Duration.ofMinutes(1));
            }
        }
    }
}
