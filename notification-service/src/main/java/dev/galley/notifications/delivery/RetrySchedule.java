package dev.galley.notifications.delivery;

import java.time.Duration;
import java.time.Instant;
import java.util.Optional;

/** Exponential backoff: a deferred message waits as long again as it has waited so far, within two bounds. */
public record RetrySchedule(Duration shortestPause, Duration longestPause, Duration giveUpAfter) {

    /** Empty when it is time to give up. */
    public Optional<Instant> nextAttempt(Instant firstDeferred, Instant now) {
        Duration waited = Duration.between(firstDeferred, now);
        if (waited.compareTo(giveUpAfter) >= 0) {
            return Optional.empty();
        }
        Duration pause = waited.compareTo(longestPause) > 0 ? longestPause : waited;
        return Optional.of(now.plus(pause.compareTo(shortestPause) < 0 ? shortestPause : pause));
    }
}
