package dev.galley.articles.signin.pages;

import dev.galley.articles.api.domain.PublicUrl;
import io.vertx.core.http.HttpServerRequest;
import jakarta.ws.rs.core.Response;
import java.time.Duration;
import java.util.Optional;

/**
 * One of Galley's cookies. Browsers do not keep ports apart, so its name holds the port. Over HTTPS the prefix
 * {@code __Host-} keeps neighbouring hosts from planting one.
 */
record Cookie(String name, boolean secure) {

    static Cookie named(String purpose, PublicUrl url) {
        boolean secure = "https".equalsIgnoreCase(url.base().getScheme());
        int port = url.base().getPort();
        return new Cookie((secure ? "__Host-" : "") + "galley-" + purpose + (port < 0 ? "" : "-" + port), secure);
    }

    Optional<String> read(HttpServerRequest request) {
        return Optional.ofNullable(request.getCookie(name)).map(cookie -> cookie.getValue());
    }

    Response set(Response answer, String value, Duration lifetime) {
        String cookie = name + "=" + value + "; Path=/; Max-Age=" + lifetime.toSeconds() + "; HttpOnly; SameSite=Lax";
        return Response.fromResponse(answer)
                .header("Set-Cookie", secure ? cookie + "; Secure" : cookie)
                .build();
    }

    Response clear(Response answer) {
        return set(answer, "", Duration.ZERO);
    }
}
