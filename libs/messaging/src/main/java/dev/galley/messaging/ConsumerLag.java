package dev.galley.messaging;

import static java.util.Objects.requireNonNull;

import dev.galley.operations.metrics.Reading;
import dev.galley.operations.metrics.Survey;
import io.smallrye.common.annotation.Identifier;
import io.smallrye.mutiny.Uni;
import io.smallrye.mutiny.infrastructure.Infrastructure;
import io.smallrye.mutiny.unchecked.Unchecked;
import jakarta.annotation.PreDestroy;
import jakarta.inject.Singleton;
import java.time.Duration;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ExecutionException;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.apache.kafka.clients.admin.Admin;
import org.apache.kafka.clients.admin.ListOffsetsResult.ListOffsetsResultInfo;
import org.apache.kafka.clients.admin.OffsetSpec;
import org.apache.kafka.clients.consumer.OffsetAndMetadata;
import org.apache.kafka.common.TopicPartition;
import org.eclipse.microprofile.config.Config;
import org.jspecify.annotations.Nullable;

/**
 * How far this service's consumer groups are behind, by their committed offsets. A consumer's own figure would not do:
 * it counts what was fetched as done, and says nothing of partitions that no replica holds.
 */
@Singleton
class ConsumerLag implements Survey {
    private static final Reading.Gauge LAG = Reading.Gauge.of(
            "galley_consumer_lag_records", "Records that a consumer group has yet to handle.", "group", "topic");
    private static final Pattern CHANNEL = Pattern.compile("(mp\\.messaging\\.incoming\\..+)\\.group\\.id");
    private static final Duration PATIENCE = Duration.ofSeconds(4);

    private final Map<String, String> topicsByGroup = new HashMap<>();
    private final Map<String, Object> broker;
    private @Nullable Admin admin;

    ConsumerLag(Config config, @Identifier("default-kafka-broker") Map<String, Object> broker) {
        this.broker = broker;
        for (String name : config.getPropertyNames()) {
            Matcher channel = CHANNEL.matcher(name);
            if (channel.matches()) {
                topicsByGroup.put(
                        config.getValue(name, String.class),
                        config.getValue(channel.group(1) + ".topic", String.class));
            }
        }
    }

    @Override
    public String dependency() {
        return "kafka";
    }

    @Override
    public Uni<List<Reading>> take() {
        return Uni.createFrom()
                .item(Unchecked.supplier(this::readings))
                .runSubscriptionOn(Infrastructure.getDefaultWorkerPool());
    }

    @PreDestroy
    synchronized void close() {
        if (admin != null) {
            admin.close(Duration.ZERO);
        }
    }

    private List<Reading> readings() throws ExecutionException, InterruptedException {
        List<Reading> readings = new ArrayList<>();
        for (Map.Entry<String, String> group : topicsByGroup.entrySet()) {
            readings.add(LAG.reads((double) lagOf(group.getKey(), group.getValue()), group.getKey(), group.getValue()));
        }
        return readings;
    }

    private long lagOf(String group, String topic) throws ExecutionException, InterruptedException {
        List<TopicPartition> partitions =
                requireNonNull(admin().describeTopics(List.of(topic))
                                .allTopicNames()
                                .get()
                                .get(topic))
                        .partitions()
                        .stream()
                        .map(partition -> new TopicPartition(topic, partition.partition()))
                        .toList();
        Map<TopicPartition, OffsetAndMetadata> committed = admin().listConsumerGroupOffsets(group)
                .partitionsToOffsetAndMetadata()
                .get();
        Map<TopicPartition, ListOffsetsResultInfo> first = offsets(partitions, OffsetSpec.earliest());
        Map<TopicPartition, ListOffsetsResultInfo> end = offsets(partitions, OffsetSpec.latest());
        long lag = 0;
        for (TopicPartition partition : partitions) {
            OffsetAndMetadata done = committed.get(partition);
            long next = Math.max(requireNonNull(first.get(partition)).offset(), done == null ? 0 : done.offset());
            lag += Math.max(0, requireNonNull(end.get(partition)).offset() - next);
        }
        return lag;
    }

    private Map<TopicPartition, ListOffsetsResultInfo> offsets(List<TopicPartition> partitions, OffsetSpec which)
            throws ExecutionException, InterruptedException {
        return admin().listOffsets(
                        partitions.stream().collect(Collectors.toMap(partition -> partition, partition -> which)))
                .all()
                .get();
    }

    /** Made at the first scrape, so a service that nobody scrapes has none. */
    private synchronized Admin admin() {
        if (admin == null) {
            admin = AdminClients.open(broker, PATIENCE);
        }
        return admin;
    }
}
