package dev.galley.system.events;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.dataformat.yaml.YAMLMapper;
import com.networknt.schema.Schema;
import com.networknt.schema.SchemaLocation;
import com.networknt.schema.SchemaRegistry;
import com.networknt.schema.SpecificationVersion;
import dev.galley.system.harness.Galley;
import dev.galley.system.harness.SampleArticle;
import dev.galley.system.harness.SystemTest;
import dev.galley.system.harness.Topic;
import dev.galley.testing.Checkout;
import dev.galley.testing.events.CloudEvent;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Order;
import org.junit.jupiter.api.Test;

/** Sees the events of all other tests, but for the two that end the system's life. */
@SystemTest
@Order(Integer.MAX_VALUE - 2)
class SchemasIT {

    private static final Path FILE = Checkout.ROOT.resolve("docs/asyncapi.yaml");
    private static final YAMLMapper YAML = new YAMLMapper();

    private final SchemaRegistry schemas = SchemaRegistry.withDefaultDialect(
            SpecificationVersion.DRAFT_7, registry -> registry.schemas(SchemasIT::readFile));
    private final JsonNode document = YAML.readTree(FILE.toFile());
    private final Schema headers = schemas.getSchema(document.at("/components/messageTraits/cloud-event/headers"));

    SchemasIT() throws IOException {}

    @Test
    void everyEventOfTheRunIsAsTheAsyncApiFileDescribesIt(Galley galley) {
        SampleArticle article = SampleArticle.newDraft(galley);
        article.markedPagesOf(article.attach());
        int checked = 0;

        for (JsonNode channel : document.get("channels")) {
            Map<String, Schema> payloads = payloadsOf(channel);
            try (Topic topic = galley.topic(channel.get("address").asText())) {
                List<CloudEvent> own = topic.all().stream()
                        .filter(event -> !event.headers().containsKey(EventInjector.INJECTED_HEADER))
                        .toList();
                own.forEach(event -> assertDescribed(event, payloads));
                checked += own.size();
            }
        }

        assertThat(checked).isGreaterThanOrEqualTo(7);
    }

    /** The dead-letter topic has no types, so any record of Galley's own that was set aside fails here. */
    private void assertDescribed(CloudEvent event, Map<String, Schema> payloads) {
        assertThat(payloads).as("%s", event).containsKey(event.type());
        assertThat(payloads.get(event.type()).validate(event.data()))
                .as("%s", event)
                .isEmpty();
        assertThat(headers.validate(YAML.<JsonNode>valueToTree(event.headers())))
                .as("%s", event)
                .isEmpty();
        assertThat(event.key()).isEqualTo(event.data().get("id").asText());
        assertThat(event.value()).doesNotContain("Unpublished words");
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

    private static String readFile(String location) {
        try {
            return location.startsWith("file:") ? Files.readString(Path.of(URI.create(location))) : null;
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
