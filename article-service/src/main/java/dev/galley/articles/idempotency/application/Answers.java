package dev.galley.articles.idempotency.application;

import dev.galley.articles.common.domain.Digest;
import io.smallrye.mutiny.Uni;
import java.time.Instant;
import java.util.Optional;

/** The remembered answers, each under a hash of its caller and key. */
public interface Answers {

    /** An answer, encrypted and in Base64, and the fingerprint of the request that got it. */
    record Remembered(Digest request, String sealed) {}

    /** Claims the key until the transaction ends. False when another transaction has it. */
    Uni<Boolean> claim(Digest key);

    Uni<Optional<Remembered>> find(Digest key);

    Uni<Void> add(Digest key, Remembered answer, Instant now);

    Uni<Void> forgetBefore(Instant time);
}
