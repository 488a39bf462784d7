package dev.galley.system.faults;

import static dev.galley.testing.Eventually.eventually;

import dev.galley.system.events.EventInjector;
import dev.galley.system.harness.Galley;
import dev.galley.system.harness.ServiceDatabase;
import java.time.Duration;
import java.time.Instant;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.concurrent.ExecutionException;
import org.apache.kafka.clients.admin.Admin;
import org.apache.kafka.clients.admin.OffsetSpec;
import org.apache.kafka.clients.consumer.OffsetAndMetadata;
import org.apache.kafka.common.TopicPartition;
import org.awaitility.core.ConditionTimeoutException;

/** Waits until Galley has nothing left to do. It does not ask whether the outcome is right; that is the audit's job. */
final class PendingWork {

    private static final List<String> GROUPS = List.of(
            "watermark-service.files",
            "watermark-service.copy-orders",
            "article-service.marks",
            "article-service.copies",
            "notification-service.articles",
            "notification-service.users",
            "notification-service.files",
            "notification-service.recipients");

    /**
     * An offset whose commit fell into an outage is committed only with the partition's next record. So a partition that lags
     * for this long is given one, of a type that consumers ignore.
     */
    private static final Duration STALL_LIMIT = Duration.ofSeconds(3);

    private record Progress(TopicPartition partition, long handled, long end) {}

    private final Galley galley;
    private final String runTag;
    private final AuditReport report;
    private Map<String, Progress> progress = Map.of();
    private Instant lastMoved = Instant.now();

    PendingWork(Galley galley, String runTag, AuditReport report) {
        this.galley = galley;
        this.runTag = runTag;
        this.report = report;
    }

    void awaitNone() {
        Instant start = Instant.now();
        try (Admin kafka = Admin.create(Map.<String, Object>of("bootstrap.servers", galley.endpoint("kafka")))) {
            eventually("Galley is idle")
                    .atMost(Duration.ofMinutes(4))
                    .pollInterval(Duration.ofMillis(250))
                    .ignoreExceptions()
                    .until(() -> unfinished(kafka), Map::isEmpty);
        } catch (ConditionTimeoutException stuck) {
            report.add(Violation.WORK_NEVER_FINISHED, stuck.getMessage());
        }
        report.count("seconds to drain", Duration.between(start, Instant.now()).toSeconds());
    }

    /** Work passes between tables and topics, so the tables are read between two equal readings of the topics. */
    private Map<String, Long> unfinished(Admin kafka) throws ExecutionException, InterruptedException {
        Map<String, Progress> before = progress;
        ServiceDatabase articles = ServiceDatabase.articles(galley);
        Map<String, Long> left = new TreeMap<>();
        left.put(
                "embargoes",
                articles.count(
                        "articles where owner = ? and status = 'scheduled' and publication_date < now() + '1 hour'",
                        runTag));
        left.put("outbox", articles.count("outbox"));
        left.put(
                "mails",
                ServiceDatabase.notifications(galley)
                        .count(
                                "deliveries where state = 'waiting' and event_data::text like ? and address <> ?",
                                "%" + runTag + "%",
                                Galley.WATCH_ADDRESS));
        progress = progress(kafka);
        if (!progress.equals(before)) {
            lastMoved = Instant.now();
            left.put("offsets still changing", 1L);
        }
        progress.forEach((partition, reached) -> left.put(partition, reached.end() - reached.handled()));
        if (lastMoved.plus(STALL_LIMIT).isBefore(Instant.now())) {
            progress.values().stream()
                    .filter(reached -> reached.handled() < reached.end())
                    .forEach(reached -> EventInjector.sendIgnoredEvent(galley, reached.partition()));
        }
        left.values().removeIf(count -> count == 0);
        return left;
    }

    private static Map<String, Progress> progress(Admin kafka) throws ExecutionException, InterruptedException {
        Map<String, Progress> progress = new HashMap<>();
        for (String group : GROUPS) {
            String topic = "galley" + group.substring(group.indexOf('.')) + ".v1";
            Map<TopicPartition, OffsetSpec> partitions = new HashMap<>();
            kafka.describeTopics(List.of(topic))
                    .allTopicNames()
                    .get()
                    .get(topic)
                    .partitions()
                    .forEach(each -> partitions.put(new TopicPartition(topic, each.partition()), OffsetSpec.latest()));
            Map<TopicPartition, OffsetAndMetadata> committed = kafka.listConsumerGroupOffsets(group)
                    .partitionsToOffsetAndMetadata()
                    .get();
            kafka.listOffsets(partitions).all().get().forEach((partition, end) -> {
                OffsetAndMetadata handled = committed.get(partition);
                progress.put(
                        group + "-" + partition.partition(),
                        new Progress(partition, handled == null ? 0 : handled.offset(), end.offset()));
            });
        }
        return progress;
    }
}
