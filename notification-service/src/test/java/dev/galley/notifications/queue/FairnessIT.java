package dev.galley.notifications.queue;

import static dev.galley.notifications.Samples.AUTHOR;
import static dev.galley.notifications.Samples.NOW;
import static dev.galley.notifications.Samples.article;
import static org.assertj.core.api.Assertions.assertThat;

import dev.galley.events.EventType;
import dev.galley.notifications.Samples;
import java.time.Duration;
import java.time.Instant;
import java.time.InstantSource;
import java.time.ZoneOffset;
import java.util.UUID;
import java.util.concurrent.atomic.AtomicReference;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class FairnessIT {

    private final Office office = new Office();
    private final AtomicReference<Instant> now = new AtomicReference<>(NOW.plusSeconds(10));
    private final InstantSource time = now::get;
    private final Courier courier = office.courier(time.withZone(ZoneOffset.UTC));

    @Test
    void aRateSpacesMessagesAndAReviewRequestGetsTheNextTurn() {
        office.channel.spacing = Duration.ofSeconds(2);
        office.invite("a", "b", "c");

        assertThat(courier.sendNext(office.channel)).isPresent();
        office.acceptAfter(Duration.ofSeconds(10), article(EventType.ARTICLE_SUBMITTED, AUTHOR));
        now.set(NOW.plusSeconds(11));
        assertThat(courier.sendNext(office.channel)).isEmpty();
        assertThat(courier.untilNextTurn(office.channel)).contains(Duration.ofSeconds(1));
        now.set(NOW.plusSeconds(12));
        courier.sendNext(office.channel);

        assertThat(office.channel.tried).hasSize(2).endsWith("staff");
    }

    /** While the first send lasts, other workers take all that they may. */
    @Test
    void aSlowEndpointOccupiesOneWorker() {
        office.channel.likeWebhooks = true;
        office.invite("slow", "slow", "slow");
        office.acceptAfter(Duration.ofSeconds(1), Samples.ready(UUID.randomUUID(), 2, "quick", false));
        office.channel.whileSending = delivery -> {
            office.channel.whileSending = other -> {};
            IntStream.range(0, 3).forEach(worker -> courier.sendNext(office.channel));
        };

        courier.sendNext(office.channel);
        assertThat(office.channel.tried).containsExactly("slow", "quick");

        assertThat(courier.sendNext(office.channel)).isPresent();
    }

    @Test
    void aProgramStillHearsThatARevokedRecipientWasReady() {
        office.channel.likeWebhooks = true;
        UUID recipient = UUID.randomUUID();
        office.accept(Samples.ready(recipient, 2, "a", false));
        office.accept(Samples.revoked(recipient, 3, "revoked", true));

        office.drainAfter(Duration.ZERO);

        assertThat(office.rows()).isEqualTo("a sent 1");
    }
}
