package dev.galley.notifications.queue;

import dev.galley.messaging.Outages;
import dev.galley.notifications.database.Database;
import dev.galley.notifications.database.Transaction;
import dev.galley.notifications.delivery.Delivery;
import dev.galley.notifications.delivery.DeliveryChannel;
import dev.galley.notifications.delivery.RetrySchedule;
import dev.galley.notifications.delivery.SendOutcome;
import dev.galley.notifications.delivery.SendOutcome.Result;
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
class DeliverySender {

    private static final Logger LOG = Logger.getLogger(DeliverySender.class);

    private final Map<String, ChannelThrottle> throttles = new ConcurrentHashMap<>();
    private final Database database;
    private final int workers;
    private final RetrySchedule retries;
    private final DeliveryQueue queue;
    private final FailureReporter failureReporter;
    private final Clock clock;
    private final DeliveryMetrics metrics;

    DeliverySender(Database database, DeliverySettings settings, Clock clock, DeliveryMetrics metrics) {
        this.database = database;
        this.workers = settings.workers();
        this.retries = new RetrySchedule(settings.shortestPause(), settings.longestPause(), settings.giveUpAfter());
        this.queue = new DeliveryQueue(new BatchSchedule(settings));
        this.failureReporter = new FailureReporter(queue);
        this.clock = clock;
        this.metrics = metrics;
    }

    /** Empty if nothing may be sent now. */
    Optional<Result> sendNext(DeliveryChannel channel) {
        ChannelThrottle throttle = throttleOf(channel);
        return database.inTransaction(transaction -> {
            Optional<DeliveryRow> due = throttle.acquire(
                    clock,
                    (now, bulkAllowed, excludedAddresses) ->
                            queue.lockNextDue(transaction, channel.name(), now, bulkAllowed, excludedAddresses));
            if (due.isEmpty()) {
                return Optional.empty();
            }
            try {
                return Optional.of(send(transaction, channel, due.get()));
            } finally {
                throttle.release(due.get());
            }
        });
    }

    Optional<Duration> timeUntilNextSend(DeliveryChannel channel) {
        return throttleOf(channel).timeUntilNextSend(clock.instant());
    }

    private ChannelThrottle throttleOf(DeliveryChannel channel) {
        return throttles.computeIfAbsent(
                channel.name(), name -> new ChannelThrottle(channel.minSendInterval(), workers));
    }

    private Result send(Transaction transaction, DeliveryChannel channel, DeliveryRow row) throws SQLException {
        // Frees the row also when this machine vanishes without closing its connection.
        transaction.update("SET LOCAL idle_in_transaction_session_timeout = '15min'");
        List<DeliveryRow> batched = queue.batchedWith(transaction, row);
        Optional<Delivery> delivery = Optional.empty();
        SendOutcome outcome;
        Span span = metrics.startAttempt(row);
        try {
            delivery = Optional.of(row.toDelivery(batched));
            outcome = channel.send(delivery.get());
        } catch (RuntimeException | StackOverflowError e) {
            LOG.errorf(e, "Delivery %s could not be prepared", row.id());
            outcome = new SendOutcome(Outages.isOutage(e) ? Result.CHANNEL_DOWN : Result.DEFERRED, e.toString());
        }
        metrics.endAttempt(span, row, outcome.result());
        Instant now = clock.instant();
        StateAfterAttempt after = StateAfterAttempt.of(outcome, row.deferredAt(), retries, now);
        after.error()
                .ifPresent(error ->
                        LOG.warnf("Delivery %s by %s is %s: %s", row.id(), row.channel(), after.state(), error));
        queue.recordAttempt(transaction, row.id(), after, now);
        if (after.isFailure() && delivery.isPresent()) {
            failureReporter.report(
                    transaction, channel, delivery.get(), after.error().orElseThrow(), row.traceParent(), now);
        }
        return outcome.result();
    }
}
