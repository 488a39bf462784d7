package dev.galley.articles.signin.persistence;

import dev.galley.articles.common.persistence.Database;
import dev.galley.articles.signin.application.Attempts;
import dev.galley.articles.signin.domain.Allowance;
import dev.galley.articles.signin.domain.Tally;
import io.smallrye.mutiny.Uni;
import jakarta.inject.Singleton;
import java.time.Duration;
import java.time.Instant;
import java.util.Map;

/**
 * A leaky bucket in the table {@code attempts}. Each attempt puts off by one pause the time at which its tally is
 * settled, and none is allowed while that lies a whole allowance ahead.
 */
@Singleton
public class PostgresAttempts implements Attempts {

    private final Database database;

    public PostgresAttempts(Database database) {
        this.database = database;
    }

    @Override
    public Uni<Boolean> take(Tally tally, Allowance allowance, Instant now) {
        Duration pause = allowance.pause();
        return database.execute(
                        """
                insert into attempts as tally (slot, settled_at) values (:slot, :first)
                on conflict (slot) do update
                set settled_at = greatest(excluded.settled_at, tally.settled_at + :pause * interval '1 millisecond')
                where tally.settled_at <= :full
                """,
                        Map.of(
                                "slot", tally.slot(),
                                "first", now.plus(pause),
                                "pause", (double) pause.toMillis(),
                                "full", now.plus(pause.multipliedBy(allowance.attempts() - 1L))))
                .map(counted -> counted == 1);
    }

    @Override
    public Uni<Void> giveBack(Tally tally, Allowance allowance) {
        return database.execute(
                        "update attempts set settled_at = settled_at - :pause * interval '1 millisecond' where slot = :slot",
                        Map.of("slot", tally.slot(), "pause", (double)
                                allowance.pause().toMillis()))
                .replaceWithVoid();
    }

    @Override
    public Uni<Void> forgetSettled(Instant now) {
        return database.execute("delete from attempts where settled_at <= :now", Map.of("now", now))
                .replaceWithVoid();
    }
}
