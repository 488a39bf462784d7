package dev.galley.messaging;

import static java.util.Objects.requireNonNull;

import dev.galley.operations.metrics.GaugeSource;
import dev.galley.operations.metrics.GaugeValue;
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
class ConsumerLagMetrics implements GaugeSource {
    private static final GaugeValue.Gauge LAG = GaugeValue.Gauge.of(
            "galley_consumer_lag_records", "Records that a consumer group has yet to handle.", "group", "topic");
    private static final Pattern GROUP_ID_SETTING = Pattern.compile("(mp\\.messaging\\.incoming\\..+)\\.group\\.id");
    private static final Duration TIMEOUT = Duration.ofSeconds(4);

    private final Map<String, String> topicsByGroup = new HashMap<>();
    private final Map<String, Object> kafkaConfig;
    private @Nullable Admin admin;

    ConsumerLagMetrics(Config config, @Identifier("default-kafka-broker") Map<String, Object> kafkaConfig) {
        this.kafkaConfig = kafkaConfig;
        for (String name : config.getPropertyNames()) {
            Matcher channel = GROUP_ID_SETTING.matcher(name);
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
    public Uni<List<GaugeValue>> read() {
        return Uni.createFrom()
                .item(Unchecked.supplier(this::readLags))
                .runSubscriptionOn(Infrastructure.getDefaultWorkerPool());
    }

    @PreDestroy
    synchronized void close() {
        if (admin != null) {
            admin.close(Duration.ZERO);
        }
    }

    private List<GaugeValue> readLags() throws ExecutionException, InterruptedException {
        List<GaugeValue> lags = new ArrayList<>();
        for (Map.Entry<String, String> group : topicsByGroup.entrySet()) {
            lags.add(LAG.withValue((double) lagOf(group.getKey(), group.getValue()), group.getKey(), group.getValue()));
        }
        return lags;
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
            OffsetAndMetadata committedOffset = committed.get(partition);
            long next = Math.max(
                    requireNonNull(first.get(partition)).offset(),
                    committedOffset == null ? 0 : committedOffset.offset());
            lag += Math.max(0, requireNonNull(end.get(partition)).offset() - next);
        }
        return lag;
    }

    private Map<TopicPartition, ListOffsetsResultInfo> offsets(List<TopicPartition> partitions, OffsetSpec spec)
            throws ExecutionException, InterruptedException {
        return admin().listOffsets(
                        partitions.stream().collect(Collectors.toMap(partition -> partition, partition -> spec)))
                .all()
                .get();
    }

    /** Made at the first scrape, so a service that nobody scrapes has none. */
    private synchronized Admin admin() {
        if (admin == null) {
            admin = AdminClients.open(kafkaConfig, TIMEOUT);
        }
        return admin;
    }
}
