package dev.galley.notifications.queue;

import static dev.galley.notifications.Samples.NOW;
import static java.time.Duration.ofSeconds;
import static org.assertj.core.api.Assertions.assertThat;

import dev.galley.notifications.delivery.Destination;
import java.sql.SQLException;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.UUID;
import org.junit.jupiter.api.Test;

class ChannelThrottleTest {

    private final List<DeliveryRow> due = new ArrayList<>();

    @Test
    void anAddressOccupiesOneWorkerUntilItIsReleased() throws SQLException {
        ChannelThrottle throttle = new ChannelThrottle(Duration.ZERO, 4);
        DeliveryRow first = queue("slow", false);
        DeliveryRow second = queue("slow", false);

        assertThat(acquire(throttle, NOW)).contains(first);
        assertThat(acquire(throttle, NOW)).isEmpty();

        throttle.release(first);
        assertThat(acquire(throttle, NOW)).contains(second);
    }

    @Test
    void bulkMessagesLeaveOneWorkerFree() throws SQLException {
        ChannelThrottle throttle = new ChannelThrottle(Duration.ZERO, 2);
        DeliveryRow bulk = queue("a", true);
        queue("b", true);
        DeliveryRow urgent = queue("staff", false);

        assertThat(acquire(throttle, NOW)).contains(bulk);
        assertThat(acquire(throttle, NOW)).contains(urgent);
    }

    @Test
    void aSingleWorkerStillSendsBulkMessages() throws SQLException {
        DeliveryRow bulk = queue("a", true);

        assertThat(acquire(new ChannelThrottle(Duration.ZERO, 1), NOW)).contains(bulk);
    }

    @Test
    void aRateLimitCountsFromTheLastMessageThatWasTaken() throws SQLException {
        ChannelThrottle throttle = new ChannelThrottle(ofSeconds(2), 4);
        assertThat(acquire(throttle, NOW)).isEmpty();
        DeliveryRow first = queue("a", false);
        DeliveryRow second = queue("b", false);

        assertThat(acquire(throttle, NOW)).contains(first);
        assertThat(acquire(throttle, NOW.plusSeconds(1))).isEmpty();
        assertThat(throttle.timeUntilNextSend(NOW.plusSeconds(1))).contains(ofSeconds(1));
        assertThat(throttle.timeUntilNextSend(NOW.plusSeconds(2))).isEmpty();
        assertThat(acquire(throttle, NOW.plusSeconds(2))).contains(second);
    }

    private DeliveryRow queue(String address, boolean bulk) {
        DeliveryRow row = new DeliveryRow(
                UUID.randomUUID(),
                "mail",
                new Destination(address, "kind", bulk),
                UUID.randomUUID(),
                "type",
                NOW,
                "{}",
                Optional.empty(),
                Optional.empty(),
                Optional.empty());
        due.add(row);
        return row;
    }

    private Optional<DeliveryRow> acquire(ChannelThrottle throttle, Instant time) throws SQLException {
        Optional<DeliveryRow> taken = throttle.acquire(
                () -> time,
                (now, bulkAllowed, excludedAddresses) -> due.stream()
                        .filter(row -> bulkAllowed || !row.destination().bulk())
                        .filter(row ->
                                !excludedAddresses.contains(row.destination().address()))
                        .findFirst());
        taken.ifPresent(due::remove);
        return taken;
    }
}
