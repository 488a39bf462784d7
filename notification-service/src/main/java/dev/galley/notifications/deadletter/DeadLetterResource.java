package dev.galley.notifications.deadletter;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.galley.events.Topic;
import dev.galley.notifications.database.Database;
import dev.galley.notifications.http.PageRequest;
import dev.galley.notifications.http.RequestRejected;
import io.smallrye.reactive.messaging.kafka.KafkaClientService;
import jakarta.ws.rs.BeanParam;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.time.Clock;
import java.time.Duration;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.UUID;
import org.apache.kafka.clients.producer.ProducerRecord;
import org.jboss.resteasy.reactive.RestPath;

@Path("/internal/dead-letters")
public class DeadLetterResource {

    /** The outgoing channel of libs/messaging. */
    private static final String CHANNEL = "events";

    private static final String COLUMNS = "id, seq, set_aside_at, record_key, headers, replayed_at";
    private static final Duration TIMEOUT = Duration.ofSeconds(5);

    private final Database database;
    private final KafkaClientService kafka;
    private final Clock clock;

    DeadLetterResource(Database database, KafkaClientService kafka, Clock clock) {
        this.database = database;
        this.kafka = kafka;
        this.clock = clock;
    }

    @GET
    public PageRequest.Page<DeadLetter> list(@BeanParam PageRequest page) {
        return page.fetch(
                database, "SELECT " + COLUMNS + " FROM dead_letters WHERE true", DeadLetter::fromRow, List.of());
    }

    /** Puts the record back on its topic. It counts as replayed only once Kafka has taken it. */
    @POST
    @Path("{id}/replay")
    public DeadLetter replay(@RestPath UUID id) {
        Optional<DeadLetter> replayed = database.inTransaction(transaction -> transaction.first(
                "UPDATE dead_letters SET replayed_at = ? WHERE id = ? RETURNING record_value, " + COLUMNS,
                this::send,
                clock.instant(),
                id));
        return replayed.orElseThrow(() -> RequestRejected.notFound("dead letter"));
    }

    private DeadLetter send(ResultSet row) throws SQLException {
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
        kafka.<String, byte[]>getProducer(CHANNEL).send(original).await().atMost(TIMEOUT);
        return letter;
    }
}
