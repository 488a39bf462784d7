package dev.galley.notifications.deadletter;

import static dev.galley.notifications.Requests.authorized;
import static java.nio.charset.StandardCharsets.UTF_8;
import static java.time.Duration.ofMinutes;
import static org.assertj.core.api.Assertions.assertThat;
import static org.hamcrest.Matchers.containsString;
import static org.hamcrest.Matchers.notNullValue;

import io.quarkus.test.junit.QuarkusTest;
import io.restassured.response.ValidatableResponse;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.UUID;
import java.util.concurrent.atomic.AtomicLong;
import org.apache.kafka.clients.consumer.ConsumerRecord;
import org.apache.kafka.common.header.Header;
import org.apache.kafka.common.header.internals.RecordHeaders;
import org.apache.kafka.common.record.TimestampType;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

@QuarkusTest
class DeadLetterResourceIT {

    private static final AtomicLong OFFSETS = new AtomicLong();
    private static final byte[] VALUE = "{\"cut\": ".getBytes(UTF_8);

    private final String key = UUID.randomUUID().toString();
    private final DeadLetterListener listener;
    private final InMemoryRecordProducer kafka;

    DeadLetterResourceIT(DeadLetterListener listener, InMemoryRecordProducer kafka) {
        this.listener = listener;
        this.kafka = kafka;
    }

    @BeforeEach
    void resetKafka() {
        kafka.sent.clear();
        kafka.down = false;
    }

    @Test
    void aDeadLetterIsListedOnceWithItsOriginAndCause() {
        ConsumerRecord<String, byte[]> record = deadLetterFrom("galley.files.v1");
        receive(record);
        receive(record);

        assertThat(listed())
                .containsOnlyKeys("id", "time", "service", "topic", "partition", "offset", "key", "type", "reason")
                .containsAllEntriesOf(Map.of(
                        "service", "watermark-service",
                        "topic", "galley.files.v1",
                        "partition", 3,
                        "offset", 17,
                        "type", "dev.galley.file.uploaded",
                        "reason", "data is malformed"));
    }

    @Test
    void aReplaySendsTheOriginalRecordWithoutTheDeadLetterHeaders() {
        receive(deadLetterFrom("galley.files.v1"));

        replay().statusCode(200).body("replayedAt", notNullValue());

        assertThat(kafka.sent).singleElement().satisfies(record -> {
            assertThat(record.topic()).isEqualTo("galley.files.v1");
            assertThat(record.key()).isEqualTo(key);
            assertThat(record.value()).isEqualTo(VALUE);
            assertThat(record.headers()).extracting(Header::key).containsExactly("ce_type");
        });
        assertThat(listed()).containsKey("replayedAt");
    }

    @Test
    void aReplayThatKafkaDoesNotTakeIsNotRecorded() {
        receive(deadLetterFrom("galley.files.v1"));
        kafka.down = true;

        replay().statusCode(500);

        assertThat(listed()).doesNotContainKey("replayedAt");
    }

    @Test
    void aTruncatedRecordCannotBeReplayed() {
        ConsumerRecord<String, byte[]> record = deadLetterFrom("galley.files.v1");
        record.headers().add("dead-letter-truncated", "true".getBytes(UTF_8));
        receive(record);

        replay().statusCode(409).body("detail", containsString("too large"));

        assertThat(kafka.sent).isEmpty();
    }

    @ParameterizedTest
    @ValueSource(strings = {"payroll", "galley.dead-letters.v1"})
    void aRecordIsReplayedOnlyToOneOfGalleysEventTopics(String topic) {
        receive(deadLetterFrom(topic));

        replay().statusCode(409);

        assertThat(kafka.sent).isEmpty();
    }

    @Test
    void anUnknownDeadLetterIsNotFound() {
        authorized()
                .post("/internal/dead-letters/{id}/replay", UUID.randomUUID())
                .then()
                .statusCode(404);
    }

    private ConsumerRecord<String, byte[]> deadLetterFrom(String topic) {
        var record = new ConsumerRecord<>(
                "galley.dead-letters.v1",
                0,
                OFFSETS.incrementAndGet(),
                System.currentTimeMillis(),
                TimestampType.CREATE_TIME,
                key.length(),
                VALUE.length,
                key,
                VALUE,
                new RecordHeaders(),
                Optional.empty());
        Map.of(
                        "ce_type", "dev.galley.file.uploaded",
                        "dead-letter-service", "watermark-service",
                        "dead-letter-topic", topic,
                        "dead-letter-partition", "3",
                        "dead-letter-offset", "17",
                        "dead-letter-reason", "data is malformed")
                .forEach((name, value) -> record.headers().add(name, value.getBytes(UTF_8)));
        return record;
    }

    private void receive(ConsumerRecord<String, byte[]> record) {
        listener.onDeadLetter(record).await().atMost(ofMinutes(1));
    }

    /** The one entry with this test's key. */
    private Map<String, Object> listed() {
        List<Map<String, Object>> all =
                authorized().get("/internal/dead-letters?limit=100").jsonPath().getList("items");
        List<Map<String, Object>> own =
                all.stream().filter(item -> key.equals(item.get("key"))).toList();
        assertThat(own).hasSize(1);
        return own.get(0);
    }

    private ValidatableResponse replay() {
        return authorized()
                .post("/internal/dead-letters/{id}/replay", listed().get("id"))
                .then();
    }
}
