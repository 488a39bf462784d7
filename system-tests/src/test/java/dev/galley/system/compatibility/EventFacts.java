package dev.galley.system.compatibility;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.dataformat.yaml.YAMLMapper;
import dev.galley.system.compatibility.SchemaFacts.Direction;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.List;

/**
 * Describes the topics, event types and schemas of an AsyncAPI file. Galley writes events and also reads those of
 * earlier releases, so a schema counts in both directions.
 */
final class EventFacts {

    private static final YAMLMapper YAML = new YAMLMapper();

    private final Facts facts = new Facts();
    private final Path file;
    private final JsonNode document;

    private EventFacts(Path file) {
        this.file = file;
        this.document = read(file);
    }

    static Facts of(Path asyncApiFile) {
        var events = new EventFacts(asyncApiFile);
        for (JsonNode channel : events.document.required("channels")) {
            String topic = "topic " + channel.required("address").asText();
            channel.required("messages").forEach(message -> events.describe(topic, events.resolve(message)));
        }
        return events.facts;
    }

    private void describe(String topic, JsonNode message) {
        String type = message.path("name").asText("any type");
        facts.addOffered(topic, "carries " + type);
        describeHeaders(topic, message);
        message.path("traits").forEach(trait -> describeHeaders(topic, resolve(trait)));
        if (message.has("payload")) {
            Path schema =
                    file.resolveSibling(message.requiredAt("/payload/$ref").asText());
            describeSchema("event " + type, message.get("payload"), schema.getParent());
        }
    }

    private void describeHeaders(String topic, JsonNode message) {
        describeSchema(topic + " headers", message.path("headers"), file.getParent());
    }

    /** The schema files lie in one folder. */
    private void describeSchema(String subject, JsonNode schema, Path folder) {
        for (Direction direction : List.of(Direction.INPUT, Direction.OUTPUT)) {
            new SchemaFacts(
                            facts,
                            direction,
                            "schema",
                            reference -> read(folder.resolve(Path.of(reference).getFileName())))
                    .describe(subject, schema);
        }
    }

    private JsonNode resolve(JsonNode reference) {
        return document.requiredAt(reference.required("$ref").asText().substring(1));
    }

    private static JsonNode read(Path yamlOrJson) {
        try {
            return YAML.readTree(yamlOrJson.toFile());
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
