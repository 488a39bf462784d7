package dev.galley.articles.idempotency.http;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.ObjectMapper;
import dev.galley.articles.crypto.domain.ServiceSecret;
import jakarta.ws.rs.core.Response;
import java.util.List;
import org.junit.jupiter.api.Test;

/** A failure means that the answers stored for users' repeated requests would stop opening: never edit a literal. */
class ReleasedFormatsTest {

    private static final String SEALED = "AAECAwQFBgcICQoLxrAKNTmxWDEK9qOSweS6uHrWjRLR+87plrJ8nDOaxnJ9g95R"
            + "Qsk21og68uvBmMQG+DUHmEThROhyQYpUcaMXCvVenrDRcr2TtbN4F92wHaWiVZo=";

    @Test
    void aSealedAnswerOpens() {
        var secret = new ServiceSecret("a-secret-for-tests-of-32-characters", List.of());
        var json = new ObjectMapper();

        try (Response answer =
                new ResponseCipher(secret.deriveFromEach("answer", "ada", "key-1"), json).decrypt(SEALED)) {
            assertThat(answer.getStatus()).isEqualTo(201);
            assertThat(answer.getHeaderString("Location")).isEqualTo("/a/1");
            assertThat(answer.getEntity()).isEqualTo(json.createObjectNode().put("title", "One"));
        }
    }
}
