package dev.galley.notifications.queue;

import dev.galley.messaging.Outages;
import dev.galley.notifications.database.Database;
import dev.galley.notifications.database.Transaction;
import dev.galley.notifications.delivery.Channel;
import dev.galley.notifications.delivery.Delivery;
import dev.galley.notifications.delivery.Outcome;
import dev.galley.notifications.delivery.Outcome.Result;
import dev.galley.notifications.delivery.Pace;
import dev.galley.notifications.delivery.RetrySchedule;
import io.opentelemetry.api.trace.Span;
import jakarta.inject.Singleton;
import java.sql.SQLException;
import java.time.Clock;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import org.jboss.logging.Logger;

/**
 * Sends one message while it holds the lock on its row. No other worker can take that row meanwhile, and if the
 * process dies, PostgreSQL frees it at once: there is no lease to wait out.
 */
@Singleton
class Courier {

    private static final Logger LOG = Logger.getLogger(Courier.class);

    private final Map<String, Lane> lanes = new ConcurrentHashMap<>();
    private final Database database;
    private final int workers;
    private final RetrySchedule retries;
    private final FailureReports reports;
    private final Clock clock;
    private final Waybills waybills;

    Courier(Database database, DeliverySettings settings, Clock clock, Waybills waybills) {
        this.database = database;
        this.workers = settings.workers();
        this.retries = new RetrySchedule(settings.shortestPause(), settings.longestPause(), settings.giveUpAfter());
        this.reports = new FailureReports(new Sorter(new Timetable(settings)));
        this.clock = clock;
        this.waybills = waybills;
    }

    /** Empty if nothing may be sent now. */
    Optional<Result> sendNext(Channel channel) {
        Lane lane = laneOf(channel);
        return database.inTransaction(transaction -> {
            Optional<DueRow> due = lane.take(transaction, clock);
            if (due.isEmpty()) {
                return Optional.empty();
            }
            try {
                return Optional.of(send(transaction, channel, due.get()));
            } finally {
                lane.release(due.get());
            }
        });
    }

    Optional<Duration> untilNextTurn(Channel channel) {
        return laneOf(channel).untilNextTurn(clock.instant());
    }

    private Lane laneOf(Channel channel) {
        return lanes.computeIfAbsent(channel.name(), name -> new Lane(channel, workers));
    }

    private Result send(Transaction transaction, Channel channel, DueRow row) throws SQLException {
        // Frees the row also when this machine vanishes without closing its connection.
        transaction.update("SET LOCAL idle_in_transaction_session_timeout = '15min'");
        List<DueRow> gathered = row.addressee().pace() == Pace.AT_ONCE
                ? List.of()
                : transaction.list(
                        "SELECT " + DueRow.COLUMNS + " FROM deliveries WHERE leader_id = ? ORDER BY seq",
                        DueRow::of,
                        row.id());
        Optional<Delivery> delivery = Optional.empty();
        Outcome outcome;
        Span span = waybills.open(row);
        try {
            delivery = Optional.of(row.delivery(gathered));
            outcome = channel.send(delivery.get());
        } catch (RuntimeException | StackOverflowError e) {
            LOG.errorf(e, "Delivery %s could not be prepared", row.id());
            outcome = new Outcome(Outages.isOutage(e) ? Result.CHANNEL_DOWN : Result.DEFERRED, e.toString());
        }
        waybills.close(span, row, outcome.result());
        Instant now = clock.instant();
        Verdict verdict = Verdict.on(outcome, row.deferredAt(), retries, now);
        verdict.error()
                .ifPresent(error ->
                        LOG.warnf("Delivery %s by %s is %s: %s", row.id(), row.channel(), verdict.state(), error));
        verdict.store(transaction, row.id(), now);
        if (verdict.isFailure() && delivery.isPresent()) {
            reports.add(transaction, channel, delivery.get(), verdict.error().orElseThrow(), row.trace(), now);
        }
        return outcome.result();
    }
}
