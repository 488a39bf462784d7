package dev.galley.articles.signin.pages;

import static org.assertj.core.api.Assertions.assertThat;

import dev.galley.articles.api.domain.PublicUrl;
import jakarta.ws.rs.core.Response;
import java.net.URI;
import java.time.Duration;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class CookieTest {

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            http://127.0.0.1:8080      | galley-session-8080=x; Path=/; Max-Age=60; HttpOnly; SameSite=Lax
            http://127.0.0.1:8081      | galley-session-8081=x; Path=/; Max-Age=60; HttpOnly; SameSite=Lax
            https://galley.example.org | __Host-galley-session=x; Path=/; Max-Age=60; HttpOnly; SameSite=Lax; Secure
            """)
    void aCookieIsNamedAfterThePortAndIsSecureOverHttps(URI url, String cookie) {
        Response answer =
                Cookie.named("session", new PublicUrl(url)).set(Response.ok().build(), "x", Duration.ofMinutes(1));

        assertThat(answer.getHeaderString("Set-Cookie")).isEqualTo(cookie);
    }
}
