package dev.galley.notifications.queue;

import dev.galley.notifications.delivery.RetrySchedule;
import dev.galley.notifications.delivery.SendOutcome;
import java.time.Instant;
import java.util.Optional;

/** The state that the deliveries of a message are in after an attempt to send it. */
record StateAfterAttempt(
        String state, Optional<String> error, Optional<Instant> nextAttempt, Optional<Instant> firstDeferred) {

    private static final String WAITING = "waiting";
    private static final String FAILED = "failed";
    private static final int MAX_ERROR_LENGTH = 1000;

    static StateAfterAttempt of(
            SendOutcome outcome, Optional<Instant> firstDeferred, RetrySchedule retries, Instant now) {
        String line = outcome.detail().replaceAll("\\p{Cntrl}+", " ").strip();
        Optional<String> error = Optional.of(line.substring(0, Math.min(line.length(), MAX_ERROR_LENGTH)));
        return switch (outcome.result()) {
            case SENT -> new StateAfterAttempt("sent", Optional.empty(), Optional.empty(), firstDeferred);
            case UNWANTED -> new StateAfterAttempt("dropped", error, Optional.empty(), firstDeferred);
            case REFUSED -> new StateAfterAttempt(FAILED, error, Optional.empty(), firstDeferred);
            // The short pause lets other messages go first, in case this one is what makes the channel fail.
            case CHANNEL_DOWN ->
                new StateAfterAttempt(WAITING, error, Optional.of(now.plus(retries.shortestPause())), firstDeferred);
            case DEFERRED -> {
                Instant first = firstDeferred.orElse(now);
                Optional<Instant> next = retries.nextAttempt(first, now);
                yield new StateAfterAttempt(next.isPresent() ? WAITING : FAILED, error, next, Optional.of(first));
            }
        };
    }

    boolean isFailure() {
        return state.equals(FAILED);
    }
}
