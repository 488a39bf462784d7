package dev.galley.messaging;

import static dev.galley.messaging.EventRecords.bytes;

import dev.galley.events.Topic;
import io.prometheus.metrics.core.metrics.Counter;
import io.prometheus.metrics.model.registry.PrometheusRegistry;
import io.smallrye.mutiny.Uni;
import jakarta.inject.Singleton;
import java.time.Duration;
import org.apache.kafka.clients.consumer.ConsumerRecord;
import org.apache.kafka.common.errors.RecordTooLargeException;
import org.apache.kafka.common.header.Headers;
import org.apache.kafka.common.header.internals.RecordHeaders;
import org.eclipse.microprofile.config.inject.ConfigProperty;
import org.jboss.logging.Logger;

/** Sets a record aside as it came, with its cause and origin, so that it can be looked into and replayed. */
@Singleton
class DeadLetters {

    private static final Logger LOG = Logger.getLogger(DeadLetters.class);
    private static final int LONGEST_REASON = 1000;
    private static final byte[] NOTHING = {};

    private final Broker broker;
    private final String service;
    private final Counter count;

    DeadLetters(
            Broker broker,
            @ConfigProperty(name = "quarkus.application.name") String service,
            PrometheusRegistry registry) {
        this.broker = broker;
        this.service = service;
        count = Counter.builder()
                .name("galley_dead_letters_total")
                .help("Records that this replica set aside.")
                .withoutExemplars()
                .register(registry);
    }

    /** Does not fail: until the record is safe on the dead-letter topic, its consumer must not move past it. */
    Uni<Void> add(ConsumerRecord<String, byte[]> origin, Throwable cause) {
        boolean foreseen = cause instanceof ImpossibleEvent;
        String reason = foreseen ? String.valueOf(cause.getMessage()) : cause.toString();
        LOG.errorf(foreseen ? null : cause, "Setting aside %s: %s", placeOf(origin), reason);
        count.inc();
        Headers whole = explained(new RecordHeaders(origin.headers().toArray()), origin, reason);
        Headers pointer = explained(new RecordHeaders(), origin, reason).add("dead-letter-truncated", bytes(true));
        return broker.send(
                        Topic.DEAD_LETTERS.kafkaName(),
                        origin.key(),
                        whole,
                        origin.value() == null ? NOTHING : origin.value())
                .onFailure(RecordTooLargeException.class)
                .recoverWithUni(() -> broker.send(Topic.DEAD_LETTERS.kafkaName(), null, pointer, NOTHING))
                .onFailure()
                .invoke(failure -> LOG.warnf("Cannot set aside %s yet: %s", placeOf(origin), failure))
                .onFailure()
                .retry()
                .withBackOff(Duration.ofMillis(200), Duration.ofSeconds(5))
                .indefinitely();
    }

    static String placeOf(ConsumerRecord<?, ?> origin) {
        return origin.topic() + "-" + origin.partition() + "@" + origin.offset();
    }

    private Headers explained(Headers headers, ConsumerRecord<?, ?> origin, String reason) {
        return headers.add("dead-letter-reason", bytes(reason.substring(0, Math.min(reason.length(), LONGEST_REASON))))
                .add("dead-letter-service", bytes(service))
                .add("dead-letter-topic", bytes(origin.topic()))
                .add("dead-letter-partition", bytes(origin.partition()))
                .add("dead-letter-offset", bytes(origin.offset()));
    }
}
