package dev.galley.system.harness;

import static dev.galley.testing.Eventually.eventually;

import dev.galley.testing.events.CloudEvent;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.apache.kafka.clients.consumer.KafkaConsumer;
import org.apache.kafka.common.TopicPartition;
import org.apache.kafka.common.serialization.StringDeserializer;

/** A topic as any other program would read it: with a plain consumer, from the beginning, in no group. */
public final class Topic implements AutoCloseable {

    private final KafkaConsumer<String, String> consumer;
    private final List<CloudEvent> events = new ArrayList<>();

    Topic(String broker, String name) {
        consumer = new KafkaConsumer<>(
                Map.of("bootstrap.servers", broker, "auto.offset.reset", "earliest", "fetch.max.wait.ms", "20"),
                new StringDeserializer(),
                new StringDeserializer());
        consumer.assign(
                eventually("the topic " + name)
                        .until(() -> consumer.partitionsFor(name), partitions -> !partitions.isEmpty())
                        .stream()
                        .map(partition -> new TopicPartition(name, partition.partition()))
                        .toList());
    }

    /** Everything the broker has acknowledged so far. */
    public List<CloudEvent> all() {
        Map<TopicPartition, Long> ends = consumer.endOffsets(consumer.assignment());
        eventually("the end of " + ends).pollInterval(Duration.ofMillis(1)).until(() -> {
            consumer.poll(Duration.ofMillis(20))
                    .forEach(record -> events.add(CloudEvent.of(record.key(), record.headers(), record.value())));
            return ends.entrySet().stream().allMatch(end -> consumer.position(end.getKey()) >= end.getValue());
        });
        return List.copyOf(events);
    }

    /** One aggregate's events so far, in the broker's order, with any repeats. */
    public List<CloudEvent> withKey(String key) {
        return all().stream().filter(event -> key.equals(event.key())).toList();
    }

    /** Waits for an event of this type, and returns all of the aggregate's events. */
    public List<CloudEvent> await(String key, String type) {
        return eventually(type + " of " + key)
                .until(() -> withKey(key), found -> found.stream().anyMatch(event -> type.equals(event.type())));
    }

    @Override
    public void close() {
        consumer.close();
    }
}
