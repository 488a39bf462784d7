package dev.galley.messaging;

import static dev.galley.messaging.CloudEventRecords.bytes;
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

class CloudEventRecordsTest {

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

    private final Headers headers = CloudEventRecords.headers(SerializedEvent.of(EVENT), "/galley/test");

    @Test
    void timesAreIsoAndAbsentFieldsAreLeftOut() {
        assertThat(JSON).endsWith("\"author\":\"author\",\"date\":\"2030-03-01T09:00:00Z\"}}");
    }

    @Test
    void anEventIsReadBackAsItWasWhateverFieldsWereAdded() {
        assertThat(CloudEventRecords.read(headers, bytes(JSON.replace("{", "{\"later\":[1],"))))
                .contains(EVENT);
    }

    @Test
    void anUnknownTypeIsSkippedUnread() {
        headers.add("ce_type", bytes("dev.galley.file.shredded"));

        assertThat(CloudEventRecords.read(headers, bytes("<xml/>"))).isEmpty();
    }

    @ParameterizedTest
    @CsvSource({
        "version, data.version is missing",
        "articleId, data.articleId is missing",
        "title, data.mark.title is missing",
        "size, data.original.size is missing"
    })
    void aMissingFieldIsNamed(String field, String cause) {
        assertUnprocessable(bytes(JSON.replace('"' + field + '"', "\"other\"")), cause);
    }

    @ParameterizedTest
    @ValueSource(strings = {"", "null", "[]", "{\"id\":", "{\"id\":\"no uuid\"}"})
    void dataOfAnotherShapeIsUnprocessable(String data) {
        assertUnprocessable(bytes(data), "data");
    }

    @Test
    void aTombstoneIsUnprocessable() {
        assertUnprocessable(null, "no data");
    }

    @ParameterizedTest
    @ValueSource(strings = {"ce_id", "ce_time"})
    void aMalformedOrMissingHeaderIsNamed(String name) {
        headers.add(name, bytes("yesterday"));
        assertUnprocessable(bytes(JSON), name + " is malformed");

        headers.remove(name);
        assertUnprocessable(bytes(JSON), name + " is missing");
    }

    private void assertUnprocessable(byte[] data, String cause) {
        assertThatExceptionOfType(UnprocessableEvent.class)
                .isThrownBy(() -> CloudEventRecords.read(headers, data))
                .withMessageContaining(cause);
    }
}
