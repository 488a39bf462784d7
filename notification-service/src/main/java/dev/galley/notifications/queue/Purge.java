package dev.galley.notifications.queue;

import dev.galley.database.SchemaStatus;
import dev.galley.notifications.database.Database;
import io.quarkus.scheduler.Scheduled;
import io.smallrye.mutiny.infrastructure.Infrastructure;
import jakarta.enterprise.event.Observes;
import jakarta.inject.Singleton;
import java.time.Clock;
import java.time.Duration;
import java.time.Instant;

/** Forgets finished deliveries and dead letters once their events can no longer come again. */
@Singleton
class Purge {

    private final Database database;
    private final Duration retention;
    private final Duration giveUpAfter;
    private final Clock clock;

    Purge(Database database, DeliverySettings settings, Clock clock) {
        this.database = database;
        this.retention = settings.retention();
        this.giveUpAfter = settings.giveUpAfter();
        this.clock = clock;
    }

    /** A replica that never lives for an hour still takes its turn. */
    void atStart(@Observes SchemaStatus.Migrated migrated) {
        Infrastructure.getDefaultWorkerPool().execute(this::run);
    }

    @Scheduled(every = "1h", delayed = "1h", concurrentExecution = Scheduled.ConcurrentExecution.SKIP)
    void run() {
        giveUpStarved();
        Instant limit = clock.instant().minus(retention);
        database.inTransaction(transaction ->
                transaction.update("DELETE FROM deliveries WHERE state <> 'waiting' AND finished_at < ?", limit));
        database.inTransaction(
                transaction -> transaction.update("DELETE FROM recipient_versions WHERE seen_at < ?", limit));
        database.inTransaction(
                transaction -> transaction.update("DELETE FROM dead_letters WHERE set_aside_at < ?", limit));
    }

    /** An address that hangs gets few attempts, and the messages behind those would wait, and pile up, for ever. */
    private void giveUpStarved() {
        Instant now = clock.instant();
        database.inTransaction(transaction -> transaction.update("""
                WITH starved AS (
                    SELECT id FROM deliveries WHERE state = 'waiting' AND leader_id IS NULL AND due_at < ?
                    AND (channel, address) IN (SELECT channel, address FROM deliveries WHERE state = 'waiting' AND deferred_at IS NOT NULL)
                    FOR UPDATE SKIP LOCKED)
                UPDATE deliveries SET state = 'failed', finished_at = ?, last_error = 'Its turn never came, behind others that this address kept putting off'
                WHERE state = 'waiting' AND coalesce(leader_id, id) IN (SELECT id FROM starved)
                """, now.minus(giveUpAfter), now));
    }
}
