package dev.galley.testing.events;

import static java.util.Objects.requireNonNull;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.dataformat.yaml.YAMLMapper;
import com.networknt.schema.Schema;
import com.networknt.schema.SchemaLocation;
import com.networknt.schema.SchemaRegistry;
import com.networknt.schema.SpecificationVersion;
import dev.galley.testing.Checkout;
import dev.galley.testing.Unchecked;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** The topics and events that {@code docs/asyncapi.yaml} describes. */
public final class AsyncApi {

    private static final Path FILE = Checkout.ROOT.resolve("docs/asyncapi.yaml");
    private static final YAMLMapper YAML = new YAMLMapper();

    private final SchemaRegistry schemas = SchemaRegistry.withDefaultDialect(
            SpecificationVersion.DRAFT_7, registry -> registry.schemas(AsyncApi::readFile));
    private final JsonNode document = Unchecked.get(() -> YAML.readTree(FILE.toFile()));
    private final Schema headers = schemas.getSchema(document.at("/components/messageTraits/cloud-event/headers"));
    private final Map<String, Map<String, Schema>> payloadsByTopic = document.get("channels")
            .valueStream()
            .collect(Collectors.toMap(channel -> channel.get("address").asText(), this::payloadsOf));

    public Set<String> topics() {
        return payloadsByTopic.keySet();
    }

    public Set<String> eventTypesOn(String topic) {
        return payloadsByTopic.getOrDefault(topic, Map.of()).keySet();
    }

    /** The dead-letter topic has no types, so any record on it fails. */
    public void assertDescribes(String topic, CloudEvent event) {
        Map<String, Schema> payloads = payloadsByTopic.getOrDefault(topic, Map.of());
        assertThat(payloads).as("%s on %s", event, topic).containsKey(event.type());
        assertThat(requireNonNull(payloads.get(event.type())).validate(event.data()))
                .as("%s", event)
                .isEmpty();
        assertThat(headers.validate(YAML.<JsonNode>valueToTree(event.headers())))
                .as("%s", event)
                .isEmpty();
        assertThat(event.key()).isEqualTo(event.data().get("id").asText());
    }

    private Map<String, Schema> payloadsOf(JsonNode channel) {
        Map<String, Schema> payloads = new HashMap<>();
        for (String reference : channel.findValuesAsText("$ref")) {
            JsonNode message = document.at(reference.substring(1));
            if (message.has("payload")) {
                Path schema = FILE.resolveSibling(message.at("/payload/$ref").asText())
                        .normalize();
                payloads.put(
                        message.get("name").asText(),
                        schemas.getSchema(SchemaLocation.of(schema.toUri().toString())));
            }
        }
        return payloads;
    }

    private static @Nullable String readFile(String location) {
        try {
            return location.startsWith("file:") ? Files.readString(Path.of(URI.create(location))) : null;
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
