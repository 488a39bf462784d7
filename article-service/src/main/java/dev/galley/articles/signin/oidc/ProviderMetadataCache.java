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
final class ProviderMetadataCache {

    private static final Logger LOG = Logger.getLogger(ProviderMetadataCache.class);
    private static final Duration MAX_AGE = Duration.ofMinutes(5);
    private static final Duration MAX_AGE_IN_OUTAGE = Duration.ofHours(24);

    /** Tokens with made-up key ids must not turn Galley into a flood against the provider. */
    private static final Duration BETWEEN_FETCHES = Duration.ofSeconds(2);

    record Metadata(Map<String, Object> document, JWKSet keys, Instant fetchedAt) {

        URI endpoint(String name) {
            return ProviderClient.requireSecureUrl(name, String.valueOf(document.get(name)));
        }

        private boolean serves(Optional<String> keyId, Instant notBefore) {
            return fetchedAt.isAfter(notBefore)
                    && keyId.map(id -> keys.getKeyByKeyId(id) != null).orElse(true);
        }
    }

    private final String issuer;
    private final ProviderClient client;
    private final InstantSource clock;

    private volatile Optional<Metadata> known = Optional.empty();
    private volatile boolean failing;
    private volatile Instant lastFetchEnded = Instant.EPOCH;
    private @Nullable CompletableFuture<Metadata> lastFetch;

    ProviderMetadataCache(String issuer, ProviderClient client, InstantSource clock) {
        this.issuer = issuer;
        this.client = client;
        this.clock = clock;
    }

    /** A key that is not known makes it look again: the provider may have a new one. */
    CompletableFuture<Metadata> withKey(Optional<String> keyId) {
        return knownWithin(MAX_AGE, keyId).orElseGet(() -> fetchedOrKnown(keyId));
    }

    /** Once a fetch has failed, nobody whose key is known waits for the next: the provider may be hanging. */
    private CompletableFuture<Metadata> fetchedOrKnown(Optional<String> keyId) {
        Optional<CompletableFuture<Metadata>> old = knownWithin(MAX_AGE_IN_OUTAGE, keyId);
        boolean inAnOutage = failing;
        CompletableFuture<Metadata> fetch = sharedFetch();
        return old.map(keys -> inAnOutage ? keys : fetch.exceptionallyCompose(failure -> keys))
                .orElse(fetch);
    }

    private Optional<CompletableFuture<Metadata>> knownWithin(Duration age, Optional<String> keyId) {
        return known.filter(metadata -> metadata.serves(keyId, clock.instant().minus(age)))
                .map(CompletableFuture::completedFuture);
    }

    private synchronized CompletableFuture<Metadata> sharedFetch() {
        if (lastFetch == null
                || (lastFetch.isDone() && clock.instant().isAfter(lastFetchEnded.plus(BETWEEN_FETCHES)))) {
            lastFetch = client.get(URI.create(issuer.replaceFirst("/$", "") + "/.well-known/openid-configuration"))
                    .thenCompose(this::withKeys)
                    .whenComplete(this::recordOutcome);
        }
        return lastFetch;
    }

    private CompletableFuture<Metadata> withKeys(Map<String, Object> document) {
        // OpenID Connect Discovery, 4.3.
        if (!issuer.equals(document.get("issuer"))) {
            throw new IllegalStateException(
                    "It calls itself " + document.get("issuer") + ", which galley.oidc.issuer must equal");
        }
        return client.get(ProviderClient.requireSecureUrl("jwks_uri", String.valueOf(document.get("jwks_uri"))))
                .thenApply(keys -> {
                    try {
                        return new Metadata(document, JWKSet.parse(keys), clock.instant());
                    } catch (ParseException e) {
                        throw new IllegalStateException("Its keys cannot be read: " + e.getMessage(), e);
                    }
                });
    }

    private void recordOutcome(@Nullable Metadata metadata, @Nullable Throwable failure) {
        lastFetchEnded = clock.instant();
        failing = failure != null;
        if (failure == null) {
            known = Optional.ofNullable(metadata);
        } else {
            LOG.warnf(
                    "The OpenID provider %s cannot be used: %s",
                    issuer, requireNonNullElse(failure.getCause(), failure));
        }
    }
}
