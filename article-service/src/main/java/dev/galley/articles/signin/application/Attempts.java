package dev.galley.articles.signin.application;

import dev.galley.articles.signin.domain.Allowance;
import dev.galley.articles.signin.domain.Tally;
import io.smallrye.mutiny.Uni;
import java.time.Instant;

/** Counts attempts for all replicas. One is counted before it is made, so that many at once gain nothing. */
public interface Attempts {

    /** False, and nothing counted, when the allowance is used up. */
    Uni<Boolean> take(Tally tally, Allowance allowance, Instant now);

    Uni<Void> giveBack(Tally tally, Allowance allowance);

    Uni<Void> forgetSettled(Instant now);
}
