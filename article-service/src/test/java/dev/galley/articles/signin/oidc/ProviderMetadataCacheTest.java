package dev.galley.articles.signin.oidc;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.sun.net.httpserver.HttpServer;
import java.io.IOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.time.Duration;
import java.time.Instant;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.IntStream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ProviderMetadataCacheTest {

    private final HttpServer server = HttpServer.create(new InetSocketAddress(InetAddress.getLoopbackAddress(), 0), 0);
    private final String issuer = "http://127.0.0.1:" + server.getAddress().getPort();
    private final AtomicInteger requests = new AtomicInteger();

    private volatile Instant now = Instant.parse("2030-01-01T00:00:00Z");
    private volatile String keyId = "first";
    private volatile int status = 200;

    private final ProviderMetadataCache cache = new ProviderMetadataCache(issuer, new ProviderClient(), () -> now);

    ProviderMetadataCacheTest() throws IOException {}

    /** One answer serves as the document and as the keys. */
    @BeforeEach
    void publish() {
        server.createContext("/", exchange -> {
            requests.incrementAndGet();
            exchange.sendResponseHeaders(status, 0);
            exchange.getResponseBody().write("""
                    {"issuer": "%1$s", "jwks_uri": "%1$s/keys", "keys": [{"kty": "oct", "k": "AAAA", "kid": "%2$s"}]}
                    """.formatted(issuer, keyId).getBytes(UTF_8));
            exchange.close();
        });
        server.start();
    }

    @AfterEach
    void stop() {
        server.stop(0);
    }

    @Test
    void aNewKeyIsFetchedAtOnceButMadeUpOnesCauseNoFlood() {
        assertThat(knows("first")).isTrue();
        keyId = "second";
        now = now.plusSeconds(3);

        assertThat(knows("second")).isTrue();
        assertThat(IntStream.range(0, 20)).noneMatch(each -> knows("made-up-" + each));
        assertThat(requests).hasValue(4);
    }

    @Test
    void aWithdrawnKeyIsForgottenWithinMinutes() {
        assertThat(knows("first")).isTrue();
        keyId = "second";
        now = now.plus(Duration.ofMinutes(6));

        assertThat(knows("first")).isFalse();
    }

    @Test
    void knownKeysOutlastAnOutageOfADay() {
        assertThat(knows("first")).isTrue();
        status = 503;

        now = now.plus(Duration.ofHours(23));
        assertThat(knows("first")).isTrue();
        now = now.plus(Duration.ofHours(2));
        assertThatThrownBy(() -> knows("first")).hasMessageContaining("503");
    }

    @Test
    void aProviderWithAnotherIssuerIsRefused() {
        assertThatThrownBy(new ProviderMetadataCache(issuer + "/", new ProviderClient(), () -> now)
                        .withKey(Optional.empty())::join)
                .hasMessageContaining("galley.oidc.issuer");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "http://id.example.org",
                "http://localhost.example.org",
                "http://127.0.0.1@example.org",
                "id.example.org"
            })
    void anIssuerWithoutTlsIsRefusedByItsSetting(String address) {
        assertThatThrownBy(() -> ProviderClient.requireSecureUrl("galley.oidc.issuer", address))
                .hasMessageStartingWith("galley.oidc.issuer must");
    }

    private boolean knows(String id) {
        return cache.withKey(Optional.of(id)).join().keys().getKeyByKeyId(id) != null;
    }
}
