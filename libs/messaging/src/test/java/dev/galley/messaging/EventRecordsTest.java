package dev.galley.messaging;

import static dev.galley.messaging.EventRecords.bytes;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatExceptionOfType;

import dev.galley.events.Event;
import dev.galley.events.EventType;
import dev.galley.events.MarkRequested;
import dev.galley.events.MarkSpec;
import dev.galley.events.ObjectPart;
import java.time.Instant;
import java.util.UUID;
import org.apache.kafka.common.header.Headers;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class EventRecordsTest {

    private static final UUID ID = new UUID(0, 1);
    private static final Instant NOW = Instant.parse("2030-03-01T09:00:00Z");
    private static final Event EVENT = Event.of(
            EventType.FILE_MARK_REQUESTED,
            NOW,
            new MarkRequested(
                    ID,
                    3,
                    ID,
                    new ObjectPart("originals/1", 7),
                    new MarkSpec("draft", "Été", "author", NOW, null, null, null)));
    private static final String JSON = EventJson.write(EVENT.data());

    private final Headers headers = EventRecords.headers(WrittenEvent.of(EVENT), "/galley/test");

    @Test
    void timesAreIsoAndAbsentFieldsAreLeftOut() {
        assertThat(JSON).endsWith("\"author\":\"author\",\"date\":\"2030-03-01T09:00:00Z\"}}");
    }

    @Test
    void anEventIsReadBackAsItWasWhateverFieldsWereAdded() {
        assertThat(EventRecords.read(headers, bytes(JSON.replace("{", "{\"later\":[1],"))))
                .contains(EVENT);
    }

    @Test
    void anUnknownTypeIsPassedOverUnread() {
        headers.add("ce_type", bytes("dev.galley.file.shredded"));

        assertThat(EventRecords.read(headers, bytes("<xml/>"))).isEmpty();
    }

    @ParameterizedTest
    @CsvSource({
        "version, data.version is missing",
        "articleId, data.articleId is missing",
        "title, data.mark.title is missing",
        "size, data.original.size is missing"
    })
    void aMissingFieldIsNamed(String field, String cause) {
        assertImpossible(bytes(JSON.replace('"' + field + '"', "\"other\"")), cause);
    }

    @ParameterizedTest
    @ValueSource(strings = {"", "null", "[]", "{\"id\":", "{\"id\":\"no uuid\"}"})
    void dataOfAnotherShapeIsImpossible(String data) {
        assertImpossible(bytes(data), "data");
    }

    @Test
    void aTombstoneIsImpossible() {
        assertImpossible(null, "no data");
    }

    @ParameterizedTest
    @ValueSource(strings = {"ce_id", "ce_time"})
    void aMalformedOrMissingHeaderIsNamed(String name) {
        headers.add(name, bytes("yesterday"));
        assertImpossible(bytes(JSON), name + " is malformed");

        headers.remove(name);
        assertImpossible(bytes(JSON), name + " is missing");
    }

    private void assertImpossible(byte[] data, String cause) {
        assertThatExceptionOfType(ImpossibleEvent.class)
                .isThrownBy(() -> EventRecords.read(headers, data))
                .withMessageContaining(cause);
    }
}
