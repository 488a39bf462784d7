package dev.galley.notifications.deadletter;

import io.smallrye.mutiny.Uni;
import io.smallrye.mutiny.infrastructure.Infrastructure;
import jakarta.inject.Singleton;
import java.time.Duration;
import org.apache.kafka.clients.consumer.ConsumerRecord;
import org.eclipse.microprofile.reactive.messaging.Incoming;
import org.jboss.logging.Logger;

/** Stores each dead letter without parsing its value, since a failure here has no further topic to go to. */
@Singleton
public class DeadLetterListener {

    private static final Logger LOG = Logger.getLogger(DeadLetterListener.class);

    private final DeadLetterLog log;

    DeadLetterListener(DeadLetterLog log) {
        this.log = log;
    }

    @Incoming("dead-letters")
    public Uni<Void> onDeadLetter(ConsumerRecord<String, byte[]> record) {
        return Uni.createFrom()
                .voidItem()
                .emitOn(Infrastructure.getDefaultWorkerPool())
                .invoke(() -> log.store(record))
                .onFailure()
                .invoke(failure -> LOG.warnf("A dead letter waits to be stored: %s", failure))
                .onFailure()
                .retry()
                .withBackOff(Duration.ofMillis(200), Duration.ofSeconds(5))
                .indefinitely();
    }
}
