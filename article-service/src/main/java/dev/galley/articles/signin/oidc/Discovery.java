package dev.galley.articles.signin.oidc;

import static java.util.Objects.requireNonNullElse;

import com.nimbusds.jose.jwk.JWKSet;
import java.net.URI;
import java.text.ParseException;
import java.time.Duration;
import java.time.Instant;
import java.time.InstantSource;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import org.jboss.logging.Logger;
import org.jspecify.annotations.Nullable;

/**
 * What the provider publishes about itself, fetched when it is first needed. Nimbus's own cache of keys is not used
 * because it blocks.
 */
final class Discovery {

    private static final Logger LOG = Logger.getLogger(Discovery.class);
    private static final Duration FRESH = Duration.ofMinutes(5);
    private static final Duration GOOD_IN_AN_OUTAGE = Duration.ofHours(24);

    /** Tokens with made-up key ids must not turn Galley into a flood against the provider. */
    private static final Duration BETWEEN_FETCHES = Duration.ofSeconds(2);

    record Published(Map<String, Object> document, JWKSet keys, Instant fetchedAt) {

        URI endpoint(String name) {
            return Backchannel.secure(name, String.valueOf(document.get(name)));
        }

        private boolean serves(Optional<String> keyId, Instant notBefore) {
            return fetchedAt.isAfter(notBefore)
                    && keyId.map(id -> keys.getKeyByKeyId(id) != null).orElse(true);
        }
    }

    private final String issuer;
    private final Backchannel backchannel;
    private final InstantSource clock;

    private volatile Optional<Published> known = Optional.empty();
    private volatile boolean failing;
    private volatile Instant lastFetchEnded = Instant.EPOCH;
    private @Nullable CompletableFuture<Published> lastFetch;

    Discovery(String issuer, Backchannel backchannel, InstantSource clock) {
        this.issuer = issuer;
        this.backchannel = backchannel;
        this.clock = clock;
    }

    /** A key that is not known makes it look again: the provider may have a new one. */
    CompletableFuture<Published> withKey(Optional<String> keyId) {
        return knownWithin(FRESH, keyId).orElseGet(() -> fetchedOrKnown(keyId));
    }

    /** Once a fetch has failed, nobody whose key is known waits for the next: the provider may be hanging. */
    private CompletableFuture<Published> fetchedOrKnown(Optional<String> keyId) {
        Optional<CompletableFuture<Published>> old = knownWithin(GOOD_IN_AN_OUTAGE, keyId);
        boolean inAnOutage = failing;
        CompletableFuture<Published> fetch = sharedFetch();
        return old.map(keys -> inAnOutage ? keys : fetch.exceptionallyCompose(failure -> keys))
                .orElse(fetch);
    }

    private Optional<CompletableFuture<Published>> knownWithin(Duration age, Optional<String> keyId) {
        return known.filter(published -> published.serves(keyId, clock.instant().minus(age)))
                .map(CompletableFuture::completedFuture);
    }

    private synchronized CompletableFuture<Published> sharedFetch() {
        if (lastFetch == null
                || (lastFetch.isDone() && clock.instant().isAfter(lastFetchEnded.plus(BETWEEN_FETCHES)))) {
            lastFetch = backchannel
                    .get(URI.create(issuer.replaceFirst("/$", "") + "/.well-known/openid-configuration"))
                    .thenCompose(this::withKeys)
                    .whenComplete(this::note);
        }
        return lastFetch;
    }

    private CompletableFuture<Published> withKeys(Map<String, Object> document) {
        // OpenID Connect Discovery, 4.3.
        if (!issuer.equals(document.get("issuer"))) {
            throw new IllegalStateException(
                    "It calls itself " + document.get("issuer") + ", which galley.oidc.issuer must equal");
        }
        return backchannel
                .get(Backchannel.secure("jwks_uri", String.valueOf(document.get("jwks_uri"))))
                .thenApply(keys -> {
                    try {
                        return new Published(document, JWKSet.parse(keys), clock.instant());
                    } catch (ParseException e) {
                        throw new IllegalStateException("Its keys cannot be read: " + e.getMessage(), e);
                    }
                });
    }

    private void note(@Nullable Published published, @Nullable Throwable failure) {
        lastFetchEnded = clock.instant();
        failing = failure != null;
        if (failure == null) {
            known = Optional.ofNullable(published);
        } else {
            LOG.warnf(
                    "The OpenID provider %s cannot be used: %s",
                    issuer, requireNonNullElse(failure.getCause(), failure));
        }
    }
}
