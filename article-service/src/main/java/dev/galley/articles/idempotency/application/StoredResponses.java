package dev.galley.articles.idempotency.application;

import dev.galley.articles.crypto.domain.Digest;
import io.smallrye.mutiny.Uni;
import java.time.Instant;
import java.util.Optional;

/** The responses to requests that had an Idempotency-Key, each under a hash of its caller and key. */
public interface StoredResponses {

    /** A response, encrypted and in Base64, and the fingerprint of its request. */
    record StoredResponse(Digest request, String encrypted) {}

    /** Claims the key until the transaction ends. False when another transaction has it. */
    Uni<Boolean> claim(Digest key);

    Uni<Optional<StoredResponse>> find(Digest key);

    Uni<Void> add(Digest key, StoredResponse response, Instant now);

    Uni<Void> deleteBefore(Instant time);
}
