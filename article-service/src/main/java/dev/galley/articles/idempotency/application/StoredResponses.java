package dev.galley.articles.idempotency.application;

import dev.galley.articles.crypto.domain.Digest;
import io.smallrye.mutiny.Uni;
import java.time.Instant;
import java.util.Optional;

/** The remembered answers, each under a hash of its caller and key. */
public interface StoredResponses {

    /** An answer, encrypted and in Base64, and the fingerprint of the request that got it. */
    record StoredResponse(Digest request, String encrypted) {}

    /** Claims the key until the transaction ends. False when another transaction has it. */
    Uni<Boolean> claim(Digest key);

    Uni<Optional<StoredResponse>> find(Digest key);

    Uni<Void> add(Digest key, StoredResponse answer, Instant now);

    Uni<Void> deleteBefore(Instant time);
}
