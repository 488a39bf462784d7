package dev.galley.system.signin;

import com.nimbusds.oauth2.sdk.TokenRequest;
import dev.galley.testing.FreePorts;
import java.net.InetAddress;
import java.time.Duration;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import no.nav.security.mock.oauth2.MockOAuth2Server;
import no.nav.security.mock.oauth2.OAuth2Config;
import no.nav.security.mock.oauth2.token.DefaultOAuth2TokenCallback;

/** mock-oauth2-server, whose address is known before it runs. */
final class MockOidcProvider implements AutoCloseable {

    private static final String REALM = "staff";
    private static final String CLIENT = "galley-pages";
    private static final String AUDIENCE = "galley-api";

    private final MockOAuth2Server server = new MockOAuth2Server(new OAuth2Config());
    private final int port = FreePorts.next();

    Map<String, String> settings() {
        return Map.of(
                "GALLEY_OIDC_ISSUER",
                issuer(),
                "GALLEY_OIDC_AUDIENCE",
                AUDIENCE,
                "GALLEY_OIDC_CLIENT_ID",
                CLIENT,
                "GALLEY_OIDC_CLIENT_SECRET",
                "a secret: with odd+signs",
                "GALLEY_OIDC_LABEL",
                "Staff login",
                "GALLEY_OIDC_USER_ID_CLAIM",
                "uid",
                "GALLEY_OIDC_ROLES_CLAIM",
                "realm_access.roles",
                "GALLEY_OIDC_ROLES_AUTHOR",
                "writers,interns",
                "GALLEY_SIGN_IN_PASSWORDS",
                "false");
    }

    void start() {
        server.start(InetAddress.getLoopbackAddress(), port);
    }

    /** The claims of someone new, for the test to alter. */
    static Map<String, Object> newUserClaims(String... groups) {
        String name = "sso-" + UUID.randomUUID();
        return new HashMap<>(Map.of(
                "sub",
                UUID.randomUUID().toString(),
                "preferred_username",
                name,
                "email",
                name + "@example.org",
                "realm_access",
                Map.of("roles", List.of(groups))));
    }

    /** A good token, unless the changes say otherwise. */
    String accessToken(Map<String, Object> userClaims, Map<String, Object> changes) {
        Map<String, Object> claims = new HashMap<>(userClaims);
        claims.putAll(Map.of("iss", issuer(), "aud", AUDIENCE));
        claims.putAll(changes);
        return server.getConfig()
                .getTokenProvider()
                .jwt(claims, Duration.ofHours(1), REALM)
                .serialize();
    }

    /** Decides who the next code is redeemed for. The claims overrule the mock's own, such as {@code azp}. */
    void signInNextAs(Map<String, Object> userClaims) {
        server.enqueueCallback(
                new DefaultOAuth2TokenCallback(
                        REALM, String.valueOf(userClaims.get("sub")), "JWT", List.of(CLIENT), userClaims) {
                    @Override
                    public Map<String, Object> addClaims(TokenRequest request) {
                        return Map.copyOf(userClaims);
                    }
                });
    }

    @Override
    public void close() {
        server.shutdown();
    }

    private String issuer() {
        return "http://127.0.0.1:" + port + "/" + REALM;
    }
}
