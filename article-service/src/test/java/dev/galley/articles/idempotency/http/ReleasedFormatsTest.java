package dev.galley.articles.idempotency.http;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.ObjectMapper;
import dev.galley.articles.crypto.domain.ServiceSecret;
import jakarta.ws.rs.core.Response;
import java.util.List;
import org.junit.jupiter.api.Test;

/** A failure means that the answers stored for users' repeated requests would stop opening: never edit a literal. */
class ReleasedFormatsTest {

    private static final String ENCRYPTED = "AAECAwQFBgcICQoLxrAKNTmxWDEK9qOSweS6uHrWjRLR+87plrJ8nDOaxnJ9g95R"
            + "Qsk21og68uvBmMQG+DUHmEThROhyQYpUcaMXCvVenrDRcr2TtbN4F92wHaWiVZo=";

    @Test
    void aStoredResponseIsDecrypted() {
        var secret = new ServiceSecret("a-secret-for-tests-of-32-characters", List.of());
        var json = new ObjectMapper();

        try (Response response =
                new ResponseCipher(secret.deriveFromEach("answer", "ada", "key-1"), json).decrypt(ENCRYPTED)) {
            assertThat(response.getStatus()).isEqualTo(201);
            assertThat(response.getHeaderString("Location")).isEqualTo("/a/1");
            assertThat(response.getEntity()).isEqualTo(json.createObjectNode().put("title", "One"));
        }
    }
}
