package dev.galley.messaging;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import dev.galley.events.EventData;
import dev.galley.events.EventType;
import java.io.IOException;
import java.io.InputStream;
import org.junit.jupiter.api.Test;

/** A failure means that the events in users' topics would stop opening: never edit a literal. */
class ReleasedFormatsTest {

    @Test
    void aStoredEventOfEveryShapeIsReadWithNoFieldLost() throws IOException {
        var json = new ObjectMapper();
        JsonNode released;
        try (InputStream file = getClass().getResourceAsStream("/released-events.json")) {
            released = json.readTree(file);
        }

        assertThat(released.properties()).isNotEmpty().allSatisfy(event -> {
            EventData read = EventJson.read(
                    EventType.of(event.getKey()).orElseThrow(), event.getValue().toString());
            assertThat(json.readTree(EventJson.write(read))).isEqualTo(event.getValue());
        });
    }
}
