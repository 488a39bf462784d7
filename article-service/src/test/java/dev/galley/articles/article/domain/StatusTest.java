package dev.galley.articles.article.domain;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import dev.galley.articles.input.domain.Keywords;
import dev.galley.events.Event;
import java.io.IOException;
import java.util.EnumSet;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class StatusTest {

    /** Events carry a status as text, so the compiler cannot tell that the other services lack a new one. */
    @ParameterizedTest
    @ValueSource(strings = {"ArticleEvent", "MarkSpec", "MarkCompleted", "MarkFailed"})
    void theEventSchemasListEveryStatus(String schema) throws IOException {
        JsonNode statuses = new ObjectMapper()
                .readTree(Event.class.getResourceAsStream("schemas/" + schema + ".json"))
                .at("/properties/status/enum");

        assertThat(statuses.valueStream().map(JsonNode::asText))
                .containsExactlyElementsOf(Keywords.of(EnumSet.allOf(Status.class)));
    }
}
