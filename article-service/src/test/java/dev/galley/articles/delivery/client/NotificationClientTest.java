package dev.galley.articles.delivery.client;

import static dev.galley.articles.fixture.Outcomes.assertRefused;
import static dev.galley.articles.input.domain.Refusal.Kind.UNAVAILABLE;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.ObjectMapper;
import dev.galley.articles.fixture.LoopbackServer;
import dev.galley.articles.fixture.PagedLists;
import dev.galley.articles.input.domain.Refusal;
import java.util.Map;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class NotificationClientTest {

    @AutoClose
    private final LoopbackServer server = new LoopbackServer();

    private final NotificationClient client = new NotificationClient(server.clients(), new ObjectMapper());
    private final InternalRequest request = InternalRequest.of("GET", "things");

    @Test
    void aListIsAskedForWithTheServiceSecretAndFollowedToItsEnd() {
        server.answerWith(sent -> new LoopbackServer.Response(
                200,
                sent.uri().contains("after=7")
                        ? "{\"items\": [\"c\"], \"next\": null}"
                        : "{\"items\": [\"a\", \"b\"], \"next\": 7}"));

        assertThat(PagedLists.readAll(2, page -> client.list(request, page, String.class)))
                .containsExactly("a", "b", "c");

        assertThat(server.requests())
                .map(LoopbackServer.Request::line)
                .containsExactly("GET /internal/things?limit=2", "GET /internal/things?after=7&limit=2");
        assertThat(server.requests())
                .map(LoopbackServer.Request::authorization)
                .containsOnly("Bearer " + LoopbackServer.SERVICE_SECRET);
    }

    @ParameterizedTest
    @CsvSource({"404, NOT_FOUND", "409, WRONG_STATE", "422, INVALID_FIELD"})
    void aRefusalIsPassedOnInItsOwnWords(int status, Refusal.Kind kind) {
        server.answer(status, "{\"detail\": \"url is no URL\", \"field\": \"url\"}");

        assertRefused(kind, () -> client.send(request, String.class))
                .hasMessage("url is no URL")
                .extracting("properties")
                .isEqualTo(Map.of("field", "url"));
    }

    @ParameterizedTest
    @ValueSource(ints = {401, 500, 503})
    void anyOtherStatusMeansThatTheServiceIsUnavailable(int status) {
        server.answer(status, "<html>");

        assertRefused(UNAVAILABLE, () -> client.send(request, String.class))
                .hasMessageStartingWith("notification-service answered " + status);
    }
}
