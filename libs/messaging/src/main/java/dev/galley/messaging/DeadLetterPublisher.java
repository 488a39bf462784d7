package dev.galley.messaging;

import static dev.galley.messaging.CloudEventRecords.bytes;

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

/**
 * Copies a record to the dead-letter topic, with the cause and its position, so that it can be inspected and replayed.
 */
@Singleton
class DeadLetterPublisher {

    private static final Logger LOG = Logger.getLogger(DeadLetterPublisher.class);
    private static final int MAX_REASON_LENGTH = 1000;
    private static final byte[] EMPTY_VALUE = {};

    private final RecordSender sender;
    private final String service;
    private final Counter published;

    DeadLetterPublisher(
            RecordSender sender,
            @ConfigProperty(name = "quarkus.application.name") String service,
            PrometheusRegistry registry) {
        this.sender = sender;
        this.service = service;
        published = Counter.builder()
                .name("galley_dead_letters_total")
                .help("Records that this replica set aside.")
                .withoutExemplars()
                .register(registry);
    }

    /** Does not fail: until the record is safe on the dead-letter topic, its consumer must not move past it. */
    Uni<Void> publish(ConsumerRecord<String, byte[]> original, Throwable cause) {
        boolean unprocessable = cause instanceof UnprocessableEvent;
        String reason = unprocessable ? String.valueOf(cause.getMessage()) : cause.toString();
        LOG.errorf(unprocessable ? null : cause, "Setting aside %s: %s", positionOf(original), reason);
        published.inc();
        Headers allHeaders =
                withDeadLetterHeaders(new RecordHeaders(original.headers().toArray()), original, reason);
        Headers truncatedHeaders =
                withDeadLetterHeaders(new RecordHeaders(), original, reason).add("dead-letter-truncated", bytes(true));
        return sender.send(
                        Topic.DEAD_LETTERS.kafkaName(),
                        original.key(),
                        allHeaders,
                        original.value() == null ? EMPTY_VALUE : original.value())
                .onFailure(RecordTooLargeException.class)
                .recoverWithUni(() -> sender.send(Topic.DEAD_LETTERS.kafkaName(), null, truncatedHeaders, EMPTY_VALUE))
                .onFailure()
                .invoke(failure -> LOG.warnf("Cannot set aside %s yet: %s", positionOf(original), failure))
                .onFailure()
                .retry()
                .withBackOff(Duration.ofMillis(200), Duration.ofSeconds(5))
                .indefinitely();
    }

    static String positionOf(ConsumerRecord<?, ?> original) {
        return original.topic() + "-" + original.partition() + "@" + original.offset();
    }

    private Headers withDeadLetterHeaders(Headers headers, ConsumerRecord<?, ?> original, String reason) {
        return headers.add(
                        "dead-letter-reason", bytes(reason.substring(0, Math.min(reason.length(), MAX_REASON_LENGTH))))
                .add("dead-letter-service", bytes(service))
                .add("dead-letter-topic", bytes(original.topic()))
                .add("dead-letter-partition", bytes(original.partition()))
                .add("dead-letter-offset", bytes(original.offset()));
    }
}
