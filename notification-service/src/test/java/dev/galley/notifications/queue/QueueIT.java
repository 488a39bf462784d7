package dev.galley.notifications.queue;

import static dev.galley.notifications.Samples.AUTHOR;
import static dev.galley.notifications.Samples.article;
import static dev.galley.notifications.Samples.ready;
import static dev.galley.notifications.Samples.revoked;
import static dev.galley.notifications.queue.QueueFixture.SETTINGS;
import static dev.galley.notifications.queue.QueueFixture.clockAfter;
import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import dev.galley.events.Event;
import dev.galley.events.EventType;
import dev.galley.notifications.delivery.SendOutcome.Result;
import dev.galley.operations.GracefulShutdown;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class QueueIT {

    private final QueueFixture queue = new QueueFixture();
    private final ScriptedChannel channel = queue.channel;
    private final UUID recipient = UUID.randomUUID();

    @Test
    void anAddressHearsOfAnEventOnceHoweverOftenEitherOccurs() {
        Event event = article(EventType.ARTICLE_SUBMITTED, AUTHOR);
        queue.enqueue(event);
        queue.sendDueAfter(Duration.ZERO);

        assertThat(queue.enqueue(event)).isEmpty();
        queue.sendDueAfter(Duration.ofDays(1));
        assertThat(channel.tried).containsExactly("staff");
    }

    @Test
    void staffMailOvertakesBulkMail() {
        queue.invite("a", "b");
        queue.enqueueAfter(Duration.ofSeconds(1), article(EventType.ARTICLE_SUBMITTED, AUTHOR));

        queue.sendDueAfter(Duration.ofSeconds(1));

        assertThat(channel.tried).hasSize(3).startsWith("staff");
    }

    @Test
    void badAddressesHoldUpNoOtherAndOnlyARefusalIsFinal() {
        channel.answers.putAll(Map.of("full", Result.DEFERRED, "gone", Result.REFUSED));
        queue.invite("crash", "full", "gone", "good");

        queue.sendDueAfter(Duration.ZERO);

        assertThat(queue.rows()).isEqualTo("crash waiting 1, full waiting 1, gone failed 1, good sent 1");
    }

    @Test
    void aDeferredMailWaitsEverLongerAndIsGivenUpAfterFiveDays() {
        channel.answers.put("full", Result.DEFERRED);
        queue.invite("full");

        assertThat(IntStream.rangeClosed(0, 41).filter(second -> queue.sendDueAfter(Duration.ofSeconds(second))))
                .containsExactly(0, 5, 10, 20, 40);
        queue.sendDueAfter(Duration.ofDays(4));
        assertThat(queue.sendDueAfter(Duration.ofDays(4).plusHours(1))).isTrue();
        assertThat(queue.rows()).isEqualTo("full waiting 7");
        queue.sendDueAfter(Duration.ofDays(5));
        assertThat(queue.rows()).isEqualTo("full failed 8");
    }

    @Test
    void anOutageOfAnyLengthLosesNothing() {
        channel.answers.put("a", Result.CHANNEL_DOWN);
        queue.invite("a");
        queue.sendDueAfter(Duration.ZERO);
        queue.sendDueAfter(Duration.ofDays(30));

        channel.answers.clear();
        queue.sendDueAfter(Duration.ofDays(30).plusSeconds(5));

        assertThat(queue.rows()).isEqualTo("a sent 3");
    }

    @Test
    void aWaitingInvitationIsDroppedWhenItsRecipientIsRevoked() {
        queue.enqueue(ready(recipient, 2, "a", false));
        queue.enqueue(revoked(recipient, 3, "revoked", true));

        queue.sendDueAfter(Duration.ZERO);

        assertThat(queue.rows()).isEqualTo("a dropped 0");
    }

    @Test
    void aLateInvitationDoesNotUndoARevocation() {
        queue.enqueue(revoked(recipient, 3, "revoked", true));
        queue.enqueue(ready(recipient, 2, "a", false));

        assertThat(queue.rows()).isEmpty();
    }

    @Test
    void twoReplicasSendEachMailOnce() throws InterruptedException {
        String[] addresses = IntStream.range(0, 60).mapToObj(i -> "reader" + i).toArray(String[]::new);
        queue.invite(addresses);
        GracefulShutdown shutdown = new GracefulShutdown();
        List<DeliveryWorkers> replicas = List.of(replica(shutdown), replica(shutdown));

        replicas.forEach(replica -> replica.start(null));
        await().atMost(Duration.ofMinutes(1)).until(() -> !queue.rows().contains("waiting"));
        shutdown.stopAndAwaitWork(Duration.ofMinutes(1));
        replicas.forEach(DeliveryWorkers::stop);

        assertThat(channel.tried).containsExactlyInAnyOrder(addresses);
    }

    @Test
    void onlyFinishedRowsPastTheirRetentionArePurged() {
        channel.answers.put("waits", Result.CHANNEL_DOWN);
        queue.invite("done", "waits");
        queue.sendDueAfter(Duration.ZERO);

        new CleanupJob(queue.database, SETTINGS, clockAfter(Duration.ofDays(119))).run();
        assertThat(queue.rows()).isEqualTo("done sent 1, waits waiting 1");
        new CleanupJob(queue.database, SETTINGS, clockAfter(Duration.ofDays(121))).run();
        assertThat(queue.rows()).isEqualTo("waits waiting 1");
    }

    private DeliveryWorkers replica(GracefulShutdown shutdown) {
        return new DeliveryWorkers(queue.sender(clockAfter(Duration.ZERO)), List.of(channel), SETTINGS, shutdown);
    }
}
