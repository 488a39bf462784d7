package dev.galley.messaging;

import dev.galley.events.Topic;
import io.quarkus.runtime.Startup;
import io.smallrye.common.annotation.Identifier;
import io.smallrye.mutiny.Uni;
import io.smallrye.mutiny.infrastructure.Infrastructure;
import jakarta.annotation.PreDestroy;
import jakarta.inject.Singleton;
import java.time.Duration;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import org.apache.kafka.clients.admin.Admin;
import org.apache.kafka.clients.admin.NewTopic;
import org.apache.kafka.common.KafkaFuture;
import org.apache.kafka.common.config.TopicConfig;
import org.jboss.logging.Logger;

/** Makes the missing topics in the background, before a broker can make them with its own defaults. */
@Startup
@Singleton
class TopicCreator {

    private static final Logger LOG = Logger.getLogger(TopicCreator.class);

    private final TopicSettings settings;
    private final CompletableFuture<Void> done;

    TopicCreator(TopicSettings settings, @Identifier("default-kafka-broker") Map<String, Object> kafkaConfig) {
        this.settings = settings;
        done = (settings.create()
                        ? createWithRetries(kafkaConfig)
                        : Uni.createFrom().voidItem())
                .subscribeAsCompletionStage();
    }

    Uni<Void> whenDone() {
        return Uni.createFrom().completionStage(done::copy);
    }

    @PreDestroy
    void stop() {
        done.cancel(false);
    }

    private Uni<Void> createWithRetries(Map<String, Object> kafkaConfig) {
        return Uni.createFrom()
                .item(() -> AdminClients.open(kafkaConfig, Duration.ofSeconds(10)))
                .runSubscriptionOn(Infrastructure.getDefaultWorkerPool())
                .chain(admin -> createMissing(admin)
                        .emitOn(Infrastructure.getDefaultWorkerPool())
                        .eventually(() -> admin.close(Duration.ZERO)))
                .onFailure()
                .invoke(failure -> LOG.infof("Kafka's topics are not in place yet: %s", failure))
                .onFailure()
                .retry()
                .withBackOff(Duration.ofMillis(200), Duration.ofSeconds(2))
                .indefinitely();
    }

    /** Fails if another service is making them at the same moment; the next attempt then finds nothing to do. */
    private Uni<Void> createMissing(Admin admin) {
        return toUni(admin.listTopics().names())
                .chain(existing -> toUni(admin.createTopics(missing(existing)).all()));
    }

    private List<NewTopic> missing(Set<String> existing) {
        return Arrays.stream(Topic.values())
                .filter(topic -> !existing.contains(topic.kafkaName()))
                .map(this::newTopic)
                .toList();
    }

    private NewTopic newTopic(Topic topic) {
        boolean deadLetters = topic == Topic.DEAD_LETTERS;
        Duration retention = deadLetters ? settings.deadLetterRetention() : settings.retention();
        return new NewTopic(
                        topic.kafkaName(), Optional.of(deadLetters ? 1 : settings.partitions()), settings.replication())
                .configs(Map.of(TopicConfig.RETENTION_MS_CONFIG, Long.toString(retention.toMillis())));
    }

    private static <T> Uni<T> toUni(KafkaFuture<T> future) {
        return Uni.createFrom().completionStage(future.toCompletionStage());
    }
}
