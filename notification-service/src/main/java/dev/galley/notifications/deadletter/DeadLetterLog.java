package dev.galley.notifications.deadletter;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.galley.events.Topic;
import dev.galley.notifications.database.Database;
import dev.galley.notifications.erasure.DeadLetterRedaction;
import dev.galley.notifications.http.Page;
import dev.galley.notifications.http.PageRequest;
import dev.galley.notifications.http.RequestRejected;
import jakarta.inject.Singleton;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.time.Clock;
import java.time.Instant;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.UUID;
import org.apache.kafka.clients.consumer.ConsumerRecord;
import org.apache.kafka.clients.producer.ProducerRecord;
import org.apache.kafka.common.header.Header;

/** Keeps the dead letters in a table, where they can be listed and from where they can be replayed. */
@Singleton
class DeadLetterLog {

    private static final String COLUMNS = "id, seq, set_aside_at, record_key, headers, replayed_at";

    private final Database database;
    private final RecordProducer producer;
    private final Clock clock;

    DeadLetterLog(Database database, RecordProducer producer, Clock clock) {
        this.database = database;
        this.producer = producer;
        this.clock = clock;
    }

    /** A record that was stored before is left as it is. */
    void store(ConsumerRecord<String, byte[]> record) {
        Map<String, String> headers = new LinkedHashMap<>();
        for (Header header : record.headers()) {
            headers.put(header.key(), header.value() == null ? "" : new String(header.value(), UTF_8));
        }
        // With the time in it, since offsets begin again if the topic is made anew.
        String position = record.partition() + " " + record.offset() + " " + record.timestamp();
        database.inTransaction(transaction -> {
            int stored = transaction.update(
                    """
                INSERT INTO dead_letters (id, set_aside_at, record_key, headers, record_value) VALUES (?, ?, ?, ?, ?)
                ON CONFLICT (id) DO NOTHING
                """,
                    UUID.nameUUIDFromBytes(position.getBytes(UTF_8)),
                    Instant.ofEpochMilli(Math.min(record.timestamp(), clock.millis())),
                    Optional.ofNullable(record.key()).map(key -> key.replace('\0', ' ')),
                    DeadLetter.headersAsJson(headers),
                    Optional.ofNullable(record.value()));
            if (record.value() != null) {
                DeadLetterRedaction.redactErasedIn(transaction, record.value());
            }
            return stored;
        });
    }

    Page<DeadLetter> list(PageRequest page) {
        return page.fetch(
                database, "SELECT " + COLUMNS + " FROM dead_letters WHERE true", DeadLetter::fromRow, List.of());
    }

    /** Puts the record back on its topic. It counts as replayed only once Kafka has taken it. */
    DeadLetter replay(UUID id) {
        Optional<DeadLetter> replayed = database.inTransaction(transaction -> transaction.first(
                "UPDATE dead_letters SET replayed_at = ? WHERE id = ? RETURNING record_value, " + COLUMNS,
                this::sendOriginal,
                clock.instant(),
                id));
        return replayed.orElseThrow(() -> RequestRejected.notFound("dead letter"));
    }

    private DeadLetter sendOriginal(ResultSet row) throws SQLException {
        DeadLetter letter = DeadLetter.fromRow(row);
        Map<String, String> headers = DeadLetter.headersFromRow(row);
        if (headers.containsKey(DeadLetter.HEADER_PREFIX + "truncated")) {
            throw RequestRejected.wrongState(
                    "The record was too large to copy; it is only at its place in " + letter.topic());
        }
        if (Arrays.stream(Topic.values())
                .noneMatch(topic ->
                        topic != Topic.DEAD_LETTERS && topic.kafkaName().equals(letter.topic()))) {
            throw RequestRejected.wrongState("The record is from none of Galley's topics");
        }
        ProducerRecord<String, byte[]> original =
                new ProducerRecord<>(letter.topic(), letter.key(), row.getBytes("record_value"));
        headers.forEach((name, value) -> {
            if (!name.startsWith(DeadLetter.HEADER_PREFIX)) {
                original.headers().add(name, value.getBytes(UTF_8));
            }
        });
        producer.send(original);
        return letter;
    }
}
