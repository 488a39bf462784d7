package dev.galley.notifications.queue;

import static dev.galley.notifications.Samples.AUTHOR;
import static dev.galley.notifications.Samples.NOW;
import static dev.galley.notifications.Samples.article;
import static org.assertj.core.api.Assertions.assertThat;

import dev.galley.events.EventType;
import dev.galley.notifications.Samples;
import dev.galley.notifications.delivery.SendOutcome.Result;
import java.time.Duration;
import java.time.Instant;
import java.time.InstantSource;
import java.time.ZoneOffset;
import java.util.UUID;
import java.util.concurrent.atomic.AtomicReference;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class FairnessIT {

    private final QueueFixture queue = new QueueFixture();
    private final AtomicReference<Instant> now = new AtomicReference<>(NOW.plusSeconds(10));
    private final InstantSource time = now::get;
    private final DeliverySender sender = queue.sender(time.withZone(ZoneOffset.UTC));

    @Test
    void aRateLimitSpacesMessagesAndAReviewRequestGoesNext() {
        queue.channel.minSendInterval = Duration.ofSeconds(2);
        queue.invite("a", "b", "c");

        assertThat(sender.sendNext(queue.channel)).isPresent();
        queue.enqueueAfter(Duration.ofSeconds(10), article(EventType.ARTICLE_SUBMITTED, AUTHOR));
        now.set(NOW.plusSeconds(11));
        assertThat(sender.sendNext(queue.channel)).isEmpty();
        assertThat(sender.timeUntilNextSend(queue.channel)).contains(Duration.ofSeconds(1));
        now.set(NOW.plusSeconds(12));
        sender.sendNext(queue.channel);

        assertThat(queue.channel.tried).hasSize(2).endsWith("staff");
    }

    /** While the first send lasts, other workers take all that they may. */
    @Test
    void aSlowAddressOccupiesOneWorker() {
        queue.invite("slow", "slow", "slow");
        queue.enqueueAfter(Duration.ofSeconds(1), Samples.ready(UUID.randomUUID(), 2, "quick", false));
        queue.channel.whileSending = delivery -> {
            queue.channel.whileSending = other -> {};
            IntStream.range(0, 3).forEach(worker -> sender.sendNext(queue.channel));
        };

        sender.sendNext(queue.channel);
        assertThat(queue.channel.tried).containsExactly("slow", "quick");

        assertThat(sender.sendNext(queue.channel)).isPresent();
    }

    /** Each send lasts until the next worker has looked for work. */
    @Test
    void aReleaseToSlowAddressesLeavesAWorkerForAReviewRequest() {
        queue.invite("a", "b", "c", "d", "e");
        queue.channel.whileSending = delivery -> {
            if (queue.channel.tried.size() == QueueFixture.SETTINGS.workers() - 1) {
                assertThat(sender.sendNext(queue.channel)).isEmpty();
                queue.enqueue(article(EventType.ARTICLE_SUBMITTED, AUTHOR));
            }
            sender.sendNext(queue.channel);
        };

        sender.sendNext(queue.channel);

        assertThat(queue.channel.tried).hasSize(QueueFixture.SETTINGS.workers()).endsWith("staff");
    }

    @Test
    void whatNeverGetsItsTurnBehindAnAddressThatHangsIsGivenUp() {
        queue.channel.answers.put("hanging", Result.DEFERRED);
        queue.invite("hanging");
        sender.sendNext(queue.channel);
        queue.invite("hanging", "untried");

        new CleanupJob(queue.database, QueueFixture.SETTINGS, QueueFixture.clockAfter(Duration.ofDays(4))).run();
        assertThat(queue.rows()).doesNotContain("failed");
        new CleanupJob(queue.database, QueueFixture.SETTINGS, QueueFixture.clockAfter(Duration.ofDays(6))).run();

        assertThat(queue.rows()).isEqualTo("hanging failed 1, hanging failed 0, untried waiting 0");
    }

    @Test
    void aProgramStillHearsThatARevokedRecipientWasReady() {
        queue.channel.sendsOutdatedEvents = true;
        UUID recipient = UUID.randomUUID();
        queue.enqueue(Samples.ready(recipient, 2, "a", false));
        queue.enqueue(Samples.revoked(recipient, 3, "revoked", true));

        queue.sendDueAfter(Duration.ZERO);

        assertThat(queue.rows()).isEqualTo("a sent 1");
    }
}
