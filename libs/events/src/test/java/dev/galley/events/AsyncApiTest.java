package dev.galley.events;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.dataformat.yaml.YAMLMapper;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;

class AsyncApiTest {

    private static final Path FILE = Path.of("../../docs/asyncapi.yaml");
    private static JsonNode document;

    @BeforeAll
    static void read() throws IOException {
        document = new YAMLMapper().readTree(FILE.toFile());
    }

    @Test
    void itListsEveryTopic() {
        assertThat(document.get("channels").findValuesAsText("address"))
                .containsExactlyInAnyOrderElementsOf(
                        Arrays.stream(Topic.values()).map(Topic::kafkaName).toList());
    }

    @Test
    void itListsEveryTypeOnItsTopicWithItsSchema() {
        List<String> described = new ArrayList<>();
        for (JsonNode channel : document.get("channels")) {
            for (String reference : channel.findValuesAsText("$ref")) {
                JsonNode message = document.at(reference.substring(1));
                if (message.has("payload")) {
                    Path schema = Path.of(message.at("/payload/$ref").asText()).getFileName();
                    described.add(channel.get("address").asText() + " "
                            + message.get("name").asText() + " " + schema);
                }
            }
        }

        assertThat(described)
                .containsExactlyInAnyOrderElementsOf(Arrays.stream(EventType.values())
                        .map(type -> "%s %s %s.json"
                                .formatted(
                                        type.topic().kafkaName(),
                                        type.cloudEventType(),
                                        type.dataType().getSimpleName()))
                        .toList());
    }

    @Test
    void everyReferenceLeadsSomewhere() {
        assertThat(document.findValuesAsText("$ref"))
                .isNotEmpty()
                .allMatch(reference -> reference.startsWith("#")
                        ? document.at(reference.substring(1)).isObject()
                        : FILE.resolveSibling(reference).toFile().isFile());
    }
}
