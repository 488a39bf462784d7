package dev.galley.articles.signin.application;

import dev.galley.articles.account.domain.TokenSecret;
import dev.galley.articles.async.application.Unis;
import dev.galley.articles.input.domain.Refusal;
import dev.galley.articles.signin.domain.OidcClaims;
import dev.galley.articles.signin.domain.OidcHandshake;
import io.smallrye.mutiny.Uni;
import java.net.URI;
import java.util.Map;
import java.util.Optional;
import java.util.UUID;
import java.util.concurrent.ConcurrentHashMap;

/** Remembers the tokens and codes that it has issued, so nothing is signed. */
public final class InMemoryIdentityProvider implements IdentityProvider, TokenIssuer {

    private static final String TOKEN_PREFIX = "provider_";

    private record Grant(OidcClaims claims, URI authorizationUrl) {}

    private final Map<TokenSecret, OidcClaims> accessTokens = new ConcurrentHashMap<>();
    private final Map<String, Grant> codes = new ConcurrentHashMap<>();

    @Override
    public String issuer() {
        return "https://id.example.org";
    }

    @Override
    public TokenSecret accessTokenFor(OidcClaims claims) {
        TokenSecret token = new TokenSecret(TOKEN_PREFIX + UUID.randomUUID());
        accessTokens.put(token, claims);
        return token;
    }

    @Override
    public String codeFor(OidcClaims claims, URI authorizationUrl) {
        String code = UUID.randomUUID().toString();
        codes.put(code, new Grant(claims, authorizationUrl));
        return code;
    }

    @Override
    public Optional<String> label() {
        return Optional.of("single sign-on");
    }

    @Override
    public boolean mayHaveIssued(TokenSecret token) {
        return token.value().startsWith(TOKEN_PREFIX);
    }

    @Override
    public Uni<OidcClaims> readAccessToken(TokenSecret token) {
        return Uni.createFrom()
                .item(() -> accessTokens.get(token))
                .onItem()
                .ifNull()
                .failWith(() -> new Refusal(Refusal.Kind.UNAUTHENTICATED, "The provider's token is refused"));
    }

    @Override
    public Uni<URI> authorizationUrl(OidcHandshake handshake) {
        return Unis.just(urlFor(handshake));
    }

    @Override
    public Uni<OidcClaims> redeem(String code, OidcHandshake handshake) {
        return Uni.createFrom()
                .item(() -> Optional.ofNullable(codes.remove(code))
                        .filter(grant -> grant.authorizationUrl().equals(urlFor(handshake)))
                        .orElseThrow(() -> Refusal.forbidden("The provider did not confirm the sign-in"))
                        .claims());
    }

    private URI urlFor(OidcHandshake handshake) {
        return URI.create(issuer() + "/authorize?state=" + handshake.state());
    }
}
