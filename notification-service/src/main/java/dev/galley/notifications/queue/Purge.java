package dev.galley.notifications.queue;

import dev.galley.notifications.database.Database;
import io.quarkus.scheduler.Scheduled;
import jakarta.inject.Singleton;
import java.time.Clock;
import java.time.Duration;
import java.time.Instant;

/** Forgets finished deliveries and dead letters once their events can no longer come again. */
@Singleton
class Purge {

    private final Database database;
    private final Duration retention;
    private final Clock clock;

    Purge(Database database, DeliverySettings settings, Clock clock) {
        this.database = database;
        this.retention = settings.retention();
        this.clock = clock;
    }

    @Scheduled(every = "1h", delayed = "1m", concurrentExecution = Scheduled.ConcurrentExecution.SKIP)
    void run() {
        Instant limit = clock.instant().minus(retention);
        database.inTransaction(transaction ->
                transaction.update("DELETE FROM deliveries WHERE state <> 'waiting' AND finished_at < ?", limit));
        database.inTransaction(
                transaction -> transaction.update("DELETE FROM recipient_versions WHERE seen_at < ?", limit));
        database.inTransaction(
                transaction -> transaction.update("DELETE FROM dead_letters WHERE set_aside_at < ?", limit));
    }
}
