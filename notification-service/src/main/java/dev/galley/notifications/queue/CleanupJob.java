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

/** The periodic job that deletes rows past their retention, and fails deliveries that never get an attempt. */
@Singleton
class CleanupJob {

    private final Database database;
    private final Duration retention;
    private final Duration giveUpAfter;
    private final Clock clock;

    CleanupJob(Database database, DeliverySettings settings, Clock clock) {
        this.database = database;
        this.retention = settings.retention();
        this.giveUpAfter = settings.giveUpAfter();
        this.clock = clock;
    }

    /** Also runs at start-up, since a replica may be replaced before its first hour is over. */
    void atStart(@Observes SchemaStatus.Migrated migrated) {
        Infrastructure.getDefaultWorkerPool().execute(this::run);
    }

    @Scheduled(every = "1h", delayed = "1h", concurrentExecution = Scheduled.ConcurrentExecution.SKIP)
    void run() {
        failStarvedDeliveries();
        Instant cutoff = clock.instant().minus(retention);
        database.inTransaction(transaction ->
                transaction.update("DELETE FROM deliveries WHERE state <> 'waiting' AND finished_at < ?", cutoff));
        database.inTransaction(
                transaction -> transaction.update("DELETE FROM recipient_versions WHERE seen_at < ?", cutoff));
        database.inTransaction(
                transaction -> transaction.update("DELETE FROM dead_letters WHERE set_aside_at < ?", cutoff));
    }

    /** An address that always times out gets few attempts, so its other messages would pile up without limit. */
    private void failStarvedDeliveries() {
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
