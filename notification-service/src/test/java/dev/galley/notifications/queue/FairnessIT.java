package dev.galley.notifications.queue;

import static dev.galley.notifications.Samples.AUTHOR;
import static dev.galley.notifications.Samples.NOW;
import static dev.galley.notifications.Samples.article;
import static org.assertj.core.api.Assertions.assertThat;

import dev.galley.events.EventType;
import dev.galley.notifications.Samples;
import dev.galley.notifications.delivery.Outcome.Result;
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
    void aSlowAddressOccupiesOneWorker() {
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

    /** Each send lasts until the next worker has looked for work. */
    @Test
    void aReleaseToSlowAddressesLeavesAWorkerForAReviewRequest() {
        office.invite("a", "b", "c", "d", "e");
        office.channel.whileSending = delivery -> {
            if (office.channel.tried.size() == Office.SETTINGS.workers() - 1) {
                assertThat(courier.sendNext(office.channel)).isEmpty();
                office.accept(article(EventType.ARTICLE_SUBMITTED, AUTHOR));
            }
            courier.sendNext(office.channel);
        };

        courier.sendNext(office.channel);

        assertThat(office.channel.tried).hasSize(Office.SETTINGS.workers()).endsWith("staff");
    }

    @Test
    void whatNeverGetsItsTurnBehindAnAddressThatHangsIsGivenUp() {
        office.channel.answers.put("hanging", Result.DEFERRED);
        office.invite("hanging");
        courier.sendNext(office.channel);
        office.invite("hanging", "untried");

        new Purge(office.database, Office.SETTINGS, Office.after(Duration.ofDays(4))).run();
        assertThat(office.rows()).doesNotContain("failed");
        new Purge(office.database, Office.SETTINGS, Office.after(Duration.ofDays(6))).run();

        assertThat(office.rows()).isEqualTo("hanging failed 1, hanging failed 0, untried waiting 0");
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
