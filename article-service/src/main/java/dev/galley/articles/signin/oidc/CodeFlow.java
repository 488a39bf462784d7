package dev.galley.articles.signin.oidc;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.galley.articles.signin.domain.OidcHandshake;
import java.net.URI;
import java.net.URLEncoder;
import java.net.http.HttpRequest;
import java.util.Base64;
import java.util.HashMap;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** The two requests of the authorization code flow with PKCE (OpenID Connect Core, 3.1; RFC 7636). */
record CodeFlow(ClientRegistration client) {

    URI authorizationUrl(ProviderMetadataCache.Metadata provider, OidcHandshake handshake) {
        URI endpoint = provider.endpoint("authorization_endpoint");
        return URI.create(endpoint
                + (endpoint.getRawQuery() == null ? "?" : "&")
                + encode(Map.of(
                        "response_type", "code",
                        "client_id", client.clientId(),
                        "redirect_uri", client.redirectUri(),
                        "scope",
                                Stream.concat(Stream.of("openid"), client.scopes().stream())
                                        .distinct()
                                        .collect(Collectors.joining(" ")),
                        "state", handshake.state(),
                        "nonce", handshake.nonce(),
                        "code_challenge", handshake.challenge(),
                        "code_challenge_method", "S256")));
    }

    HttpRequest.Builder tokenRequest(ProviderMetadataCache.Metadata provider, String code, OidcHandshake handshake) {
        Map<String, String> fields = new HashMap<>(Map.of(
                "grant_type",
                "authorization_code",
                "code",
                code,
                "redirect_uri",
                client.redirectUri(),
                "code_verifier",
                handshake.verifier()));
        HttpRequest.Builder request = HttpRequest.newBuilder(provider.endpoint("token_endpoint"));
        client.secret()
                .ifPresentOrElse(
                        secret -> request.header("Authorization", basic(secret)),
                        () -> fields.put("client_id", client.clientId()));
        return request.header("Content-Type", "application/x-www-form-urlencoded")
                .POST(HttpRequest.BodyPublishers.ofString(encode(fields)));
    }

    /** RFC 6749, section 2.3.1: both halves are form-encoded first. */
    private String basic(String secret) {
        return "Basic "
                + Base64.getEncoder()
                        .encodeToString((encode(client.clientId()) + ":" + encode(secret)).getBytes(UTF_8));
    }

    private static String encode(Map<String, String> fields) {
        return fields.entrySet().stream()
                .map(field -> field.getKey() + "=" + encode(field.getValue()))
                .collect(Collectors.joining("&"));
    }

    private static String encode(String value) {
        return URLEncoder.encode(value, UTF_8);
    }
}
