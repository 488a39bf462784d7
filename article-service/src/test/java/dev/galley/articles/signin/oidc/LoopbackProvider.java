package dev.galley.articles.signin.oidc;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.nimbusds.jose.JOSEException;
import com.nimbusds.jose.JWSAlgorithm;
import com.nimbusds.jose.JWSHeader;
import com.nimbusds.jose.crypto.ECDSASigner;
import com.nimbusds.jose.jwk.Curve;
import com.nimbusds.jose.jwk.ECKey;
import com.nimbusds.jose.jwk.JWKSet;
import com.nimbusds.jose.jwk.gen.ECKeyGenerator;
import com.nimbusds.jwt.JWTClaimsSet;
import com.nimbusds.jwt.SignedJWT;
import dev.galley.articles.account.domain.TokenSecret;
import dev.galley.articles.crypto.domain.Digest;
import dev.galley.articles.fixture.LoopbackServer;
import dev.galley.articles.input.domain.EmailAddress;
import dev.galley.articles.input.domain.Keywords;
import dev.galley.articles.signin.application.TokenIssuer;
import dev.galley.articles.signin.domain.OidcClaims;
import java.net.URI;
import java.net.URLDecoder;
import java.time.Duration;
import java.time.Instant;
import java.util.Base64;
import java.util.Date;
import java.util.Map;
import java.util.UUID;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** An OpenID provider on loopback, with just enough of discovery and of the code flow with PKCE. */
final class LoopbackProvider implements TokenIssuer, AutoCloseable {

    static final String CLIENT_ID = "galley";
    static final String AUDIENCE = "galley-api";

    private record Grant(String idToken, String challenge) {}

    private final LoopbackServer server = new LoopbackServer();
    private final Map<String, Grant> codes = new ConcurrentHashMap<>();
    private final ECKey key;

    LoopbackProvider() throws JOSEException {
        key = new ECKeyGenerator(Curve.P_256).keyID("only").generate();
        server.answerWith(request -> switch (request.uri()) {
            case "/keys" -> new LoopbackServer.Response(200, new JWKSet(key).toString());
            case "/token" -> redeem(decodeForm(request.body()));
            default -> new LoopbackServer.Response(200, """
        {"issuer": "%1$s", "jwks_uri": "%1$s/keys",
         "authorization_endpoint": "%1$s/authorize", "token_endpoint": "%1$s/token"}
        """.formatted(issuer()));
        });
    }

    @Override
    public String issuer() {
        return server.address().toString();
    }

    @Override
    public TokenSecret accessTokenFor(OidcClaims claims) {
        return new TokenSecret(sign(toJwt(claims).audience(AUDIENCE)));
    }

    @Override
    public String codeFor(OidcClaims claims, URI authorizationUrl) {
        Map<String, String> query = decodeForm(authorizationUrl.getRawQuery());
        String idToken = sign(toJwt(claims).audience(query.get("client_id")).claim("nonce", query.get("nonce")));
        String code = UUID.randomUUID().toString();
        codes.put(code, new Grant(idToken, query.get("code_challenge")));
        return code;
    }

    @Override
    public void close() {
        server.close();
    }

    private LoopbackServer.Response redeem(Map<String, String> form) {
        byte[] verifierHash = Digest.sha256().digest(form.get("code_verifier").getBytes(UTF_8));
        String challenge = Base64.getUrlEncoder().withoutPadding().encodeToString(verifierHash);
        Grant grant = codes.remove(form.get("code"));
        return grant != null && grant.challenge().equals(challenge)
                ? new LoopbackServer.Response(200, "{\"id_token\": \"" + grant.idToken() + "\"}")
                : new LoopbackServer.Response(400, "{\"error\": \"invalid_grant\"}");
    }

    private static JWTClaimsSet.Builder toJwt(OidcClaims claims) {
        return new JWTClaimsSet.Builder()
                .issuer(claims.identity().issuer())
                .subject(claims.identity().subject())
                .issueTime(Date.from(claims.issuedAt()))
                .expirationTime(Date.from(Instant.now().plus(Duration.ofHours(1))))
                .claim("name", claims.name())
                .claim("email", claims.email().map(EmailAddress::value).orElse(null))
                .claim("roles", Keywords.of(claims.roles()));
    }

    private String sign(JWTClaimsSet.Builder claims) {
        SignedJWT jwt = new SignedJWT(
                new JWSHeader.Builder(JWSAlgorithm.ES256).keyID(key.getKeyID()).build(), claims.build());
        try {
            jwt.sign(new ECDSASigner(key));
        } catch (JOSEException e) {
            throw new IllegalStateException(e);
        }
        return jwt.serialize();
    }

    private static Map<String, String> decodeForm(String encoded) {
        return Stream.of(encoded.split("&", -1))
                .map(field -> field.split("=", 2))
                .collect(Collectors.toMap(field -> field[0], field -> URLDecoder.decode(field[1], UTF_8)));
    }
}
