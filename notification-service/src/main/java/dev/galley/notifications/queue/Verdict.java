package dev.galley.notifications.queue;

import dev.galley.notifications.database.Transaction;
import dev.galley.notifications.delivery.Outcome;
import dev.galley.notifications.delivery.RetrySchedule;
import java.sql.SQLException;
import java.time.Instant;
import java.util.Optional;
import java.util.UUID;

/** What an attempt leaves in the rows of a message. */
record Verdict(String state, Optional<String> error, Optional<Instant> nextAttempt, Optional<Instant> firstDeferred) {

    private static final String WAITING = "waiting";
    private static final String FAILED = "failed";
    private static final int LONGEST_ERROR = 1000;

    static Verdict on(Outcome outcome, Optional<Instant> firstDeferred, RetrySchedule retries, Instant now) {
        String line = outcome.detail().replaceAll("\\p{Cntrl}+", " ").strip();
        Optional<String> error = Optional.of(line.substring(0, Math.min(line.length(), LONGEST_ERROR)));
        return switch (outcome.result()) {
            case SENT -> new Verdict("sent", Optional.empty(), Optional.empty(), firstDeferred);
            case UNWANTED -> new Verdict("dropped", error, Optional.empty(), firstDeferred);
            case REFUSED -> new Verdict(FAILED, error, Optional.empty(), firstDeferred);
            // Steps back for a moment, in case it was this message after all that the channel choked on.
            case CHANNEL_DOWN ->
                new Verdict(WAITING, error, Optional.of(now.plus(retries.shortestPause())), firstDeferred);
            case DEFERRED -> {
                Instant first = firstDeferred.orElse(now);
                Optional<Instant> next = retries.nextAttempt(first, now);
                yield new Verdict(next.isPresent() ? WAITING : FAILED, error, next, Optional.of(first));
            }
        };
    }

    boolean isFailure() {
        return state.equals(FAILED);
    }

    void store(Transaction transaction, UUID leader, Instant now) throws SQLException {
        Optional<Instant> finished = nextAttempt.isPresent() ? Optional.empty() : Optional.of(now);
        transaction.update("""
                UPDATE deliveries SET state = ?, attempts = attempts + 1, last_error = coalesce(?, last_error),
                    due_at = coalesce(?::timestamptz, due_at), deferred_at = ?::timestamptz, finished_at = ?::timestamptz
                WHERE id = ? OR leader_id = ?
                """, state, error, nextAttempt, firstDeferred, finished, leader, leader);
    }
}
