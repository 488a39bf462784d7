package dev.galley.notifications.deadletter;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.galley.notifications.database.Database;
import io.smallrye.mutiny.Uni;
import io.smallrye.mutiny.infrastructure.Infrastructure;
import jakarta.inject.Singleton;
import java.time.Clock;
import java.time.Duration;
import java.time.Instant;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import java.util.UUID;
import org.apache.kafka.clients.consumer.ConsumerRecord;
import org.apache.kafka.common.header.Header;
import org.eclipse.microprofile.reactive.messaging.Incoming;
import org.jboss.logging.Logger;

/** Stores each dead letter without parsing its value, since a failure here has no further topic to go to. */
@Singleton
public class DeadLetterListener {

    private static final Logger LOG = Logger.getLogger(DeadLetterListener.class);

    private final Database database;
    private final Clock clock;

    DeadLetterListener(Database database, Clock clock) {
        this.database = database;
        this.clock = clock;
    }

    @Incoming("dead-letters")
    public Uni<Void> onDeadLetter(ConsumerRecord<String, byte[]> record) {
        return Uni.createFrom()
                .voidItem()
                .emitOn(Infrastructure.getDefaultWorkerPool())
                .invoke(() -> store(record))
                .onFailure()
                .invoke(failure -> LOG.warnf("A dead letter waits to be stored: %s", failure))
                .onFailure()
                .retry()
                .withBackOff(Duration.ofMillis(200), Duration.ofSeconds(5))
                .indefinitely();
    }

    private void store(ConsumerRecord<String, byte[]> record) {
        Map<String, String> headers = new LinkedHashMap<>();
        for (Header header : record.headers()) {
            headers.put(header.key(), header.value() == null ? "" : new String(header.value(), UTF_8));
        }
        // With the time in it, since offsets begin again if the topic is made anew.
        String position = record.partition() + " " + record.offset() + " " + record.timestamp();
        database.inTransaction(transaction -> transaction.update(
                """
                INSERT INTO dead_letters (id, set_aside_at, record_key, headers, record_value) VALUES (?, ?, ?, ?, ?)
                ON CONFLICT (id) DO NOTHING
                """,
                UUID.nameUUIDFromBytes(position.getBytes(UTF_8)),
                Instant.ofEpochMilli(Math.min(record.timestamp(), clock.millis())),
                Optional.ofNullable(record.key()).map(key -> key.replace('\0', ' ')),
                DeadLetter.headersAsJson(headers),
                Optional.ofNullable(record.value())));
    }
}
