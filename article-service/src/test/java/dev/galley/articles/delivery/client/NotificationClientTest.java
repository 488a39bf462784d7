package dev.galley.articles.delivery.client;

import static dev.galley.articles.fixture.Outcomes.assertRefused;
import static dev.galley.articles.input.domain.Refusal.Kind.UNAVAILABLE;

import com.fasterxml.jackson.databind.ObjectMapper;
import dev.galley.articles.fixture.LoopbackServer;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** What the contracts cannot make the real service do. */
class NotificationClientTest {

    @AutoClose
    private final LoopbackServer server = new LoopbackServer();

    private final NotificationClient client = new NotificationClient(server.clients(), new ObjectMapper());
    private final InternalRequest request = InternalRequest.of("GET", "things");

    @ParameterizedTest
    @ValueSource(ints = {401, 500, 503})
    void anyOtherStatusMeansThatTheServiceIsUnavailable(int status) {
        server.answer(status, "<html>");

        assertRefused(UNAVAILABLE, () -> client.send(request, String.class))
                .hasMessageStartingWith("notification-service answered " + status);
    }
}
