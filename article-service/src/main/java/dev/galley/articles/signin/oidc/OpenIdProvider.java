package dev.galley.articles.signin.oidc;

import static java.util.Objects.requireNonNullElse;

import com.nimbusds.jwt.JWTClaimsSet;
import dev.galley.articles.account.domain.TokenSecret;
import dev.galley.articles.input.domain.Refusal;
import dev.galley.articles.signin.application.IdentityProvider;
import dev.galley.articles.signin.domain.OidcClaims;
import dev.galley.articles.signin.domain.OidcHandshake;
import dev.galley.operations.VertxContexts;
import io.smallrye.mutiny.Uni;
import java.net.URI;
import java.net.http.HttpRequest;
import java.time.Clock;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.Semaphore;
import java.util.regex.Pattern;
import org.jboss.logging.Logger;
import org.jspecify.annotations.Nullable;

/** One provider, known by its issuer. Nothing is asked of it until someone comes with its token or wants to sign in. */
public final class OpenIdProvider implements IdentityProvider {

    /** A JWT begins with an encoded brace and has three parts, of which an unsigned one leaves the last empty. */
    private static final Pattern JWT = Pattern.compile("e[wy][^.]*\\.[^.]*\\.[^.]*");

    private static final Logger LOG = Logger.getLogger(OpenIdProvider.class);

    private final ProviderClient providerClient = new ProviderClient();
    private final Semaphore tokenRequests = new Semaphore(32);
    private final String issuer;
    private final Optional<String> audience;
    private final Optional<ClientRegistration> client;
    private final ClaimMapping mapping;
    private final ProviderMetadataCache metadataCache;
    private final Clock clock;

    /** The API takes tokens only if there is an audience, and browsers sign in only if there is a client. */
    public OpenIdProvider(
            String issuer,
            Optional<String> audience,
            Optional<ClientRegistration> client,
            ClaimMapping mapping,
            Clock clock) {
        this.issuer =
                ProviderClient.requireSecureUrl("galley.oidc.issuer", issuer).toString();
        this.audience = audience;
        this.client = client;
        this.mapping = mapping;
        this.metadataCache = new ProviderMetadataCache(issuer, providerClient, clock);
        this.clock = clock;
    }

    @Override
    public Optional<String> label() {
        return client.map(ClientRegistration::label);
    }

    @Override
    public boolean mayHaveIssued(TokenSecret token) {
        return audience.isPresent() && JWT.matcher(token.value()).matches();
    }

    @Override
    public Uni<OidcClaims> readAccessToken(TokenSecret token) {
        return verify(token.value(), audience.orElseThrow(NoProvider::notSetUp))
                .map(claims -> mapping.read(claims, clock.instant()));
    }

    @Override
    public Uni<URI> authorizationUrl(OidcHandshake handshake) {
        CodeFlow flow = new CodeFlow(client.orElseThrow(NoProvider::notSetUp));
        return await(metadataCache.withKey(Optional.empty()))
                .map(provider -> flow.authorizationUrl(provider, handshake));
    }

    @Override
    public Uni<OidcClaims> redeem(String code, OidcHandshake handshake) {
        ClientRegistration galley = client.orElseThrow(NoProvider::notSetUp);
        return await(metadataCache.withKey(Optional.empty()))
                .chain(provider -> await(askForTokens(new CodeFlow(galley).tokenRequest(provider, code, handshake))))
                .chain(jsonResponse -> verify(idTokenIn(jsonResponse), galley.clientId()))
                .map(claims -> {
                    // OpenID Connect Core, 3.1.3.7.
                    Object party = requireNonNullElse(claims.getClaim("azp"), galley.clientId());
                    if (!handshake.nonce().equals(claims.getClaim("nonce")) || !party.equals(galley.clientId())) {
                        throw SignedToken.refused("it was made for another sign-in");
                    }
                    return mapping.read(claims, clock.instant());
                });
    }

    /** Anyone can come back with a made-up code, which must not make Galley a flood against the provider. */
    private CompletableFuture<ProviderClient.JsonResponse> askForTokens(HttpRequest.Builder redemption) {
        if (!tokenRequests.tryAcquire()) {
            throw new Refusal(Refusal.Kind.UNAVAILABLE, "Too many are signing in at once; try again");
        }
        return providerClient
                .send(redemption)
                .whenComplete((jsonResponse, failure) -> tokenRequests.release())
                .whenComplete(this::logFailure);
    }

    private Uni<JWTClaimsSet> verify(String text, String expectedAudience) {
        SignedToken token = SignedToken.parse(text);
        return await(metadataCache.withKey(token.keyId()))
                .map(provider -> token.verify(provider.keys(), issuer, expectedAudience));
    }

    private void logFailure(ProviderClient.@Nullable JsonResponse jsonResponse, @Nullable Throwable failure) {
        if (failure != null) {
            LOG.warnf("The token endpoint of %s cannot be used: %s", issuer, failure);
        }
    }

    private static String idTokenIn(ProviderClient.JsonResponse jsonResponse) {
        if (jsonResponse.json().get("id_token") instanceof String token) {
            return token;
        }
        throw Refusal.forbidden("The provider did not confirm the sign-in: "
                + jsonResponse.json().getOrDefault("error", "it sent no ID token"));
    }

    /** On the caller's context. Others may wait for the same answer, so a caller who hangs up cancels only a copy. */
    private static <T> Uni<T> await(CompletableFuture<T> request) {
        return VertxContexts.resumeOnCallerContext(request::copy)
                .onFailure()
                .transform(cause -> new Refusal(
                        Refusal.Kind.UNAVAILABLE, "The single sign-on provider is not answering; try again"));
    }
}
