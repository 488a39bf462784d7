package dev.galley.notifications.queue;

import dev.galley.notifications.database.Database;
import dev.galley.notifications.delivery.DeliveryChannel;
import dev.galley.operations.metrics.GaugeSource;
import dev.galley.operations.metrics.GaugeValue;
import io.quarkus.arc.All;
import io.smallrye.mutiny.Uni;
import io.smallrye.mutiny.infrastructure.Infrastructure;
import jakarta.inject.Singleton;
import java.time.Clock;
import java.util.List;

/** The length and age of the queue. The age leaves out deferred messages, and digests that are not yet due. */
@Singleton
class QueueMetrics implements GaugeSource {
    private static final GaugeValue.Gauge WAITING =
            GaugeValue.Gauge.of("galley_deliveries_waiting", "Messages that are not yet sent or given up.", "channel");
    private static final GaugeValue.Gauge OLDEST_AGE = GaugeValue.Gauge.of(
            "galley_deliveries_oldest_age_seconds", "How long ago the oldest message should have left.", "channel");

    private final Database database;
    private final List<DeliveryChannel> channels;
    private final Clock clock;

    QueueMetrics(Database database, @All List<DeliveryChannel> channels, Clock clock) {
        this.database = database;
        this.channels = channels;
        this.clock = clock;
    }

    @Override
    public String dependency() {
        return "postgres";
    }

    @Override
    public Uni<List<GaugeValue>> read() {
        return Uni.createFrom()
                .item(() -> channels.stream()
                        .flatMap(channel -> valuesOf(channel.name()).stream())
                        .toList())
                .runSubscriptionOn(Infrastructure.getDefaultWorkerPool());
    }

    /** An attempt while the channel is down moves {@code due_at}, so it does not say how long a message has waited. */
    private List<GaugeValue> valuesOf(String channel) {
        return database.inTransaction(transaction -> transaction.first(
                        """
                SELECT count(*) AS waiting, greatest(0, extract(epoch FROM ?::timestamptz
                    - min(CASE pace WHEN 'digest' THEN due_at ELSE created_at END) FILTER (WHERE deferred_at IS NULL))) AS age
                FROM deliveries WHERE state = 'waiting' AND leader_id IS NULL AND channel = ?
                """,
                        row -> List.of(
                                WAITING.withValue(row.getDouble("waiting"), channel),
                                OLDEST_AGE.withValue(row.getDouble("age"), channel)),
                        clock.instant(),
                        channel))
                .orElseThrow();
    }
}
