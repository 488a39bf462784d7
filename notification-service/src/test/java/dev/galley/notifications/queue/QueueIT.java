package dev.galley.notifications.queue;

import static dev.galley.notifications.Samples.AUTHOR;
import static dev.galley.notifications.Samples.article;
import static dev.galley.notifications.Samples.ready;
import static dev.galley.notifications.Samples.revoked;
import static dev.galley.notifications.queue.Office.SETTINGS;
import static dev.galley.notifications.queue.Office.after;
import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import dev.galley.events.Event;
import dev.galley.events.EventType;
import dev.galley.notifications.delivery.Outcome.Result;
import dev.galley.operations.GracefulShutdown;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class QueueIT {

    private final Office office = new Office();
    private final ScriptedChannel channel = office.channel;
    private final UUID recipient = UUID.randomUUID();

    @Test
    void anAddressHearsOfAnEventOnceHoweverOftenEitherOccurs() {
        Event event = article(EventType.ARTICLE_SUBMITTED, AUTHOR);
        office.accept(event);
        office.drainAfter(Duration.ZERO);

        assertThat(office.accept(event)).isEmpty();
        office.drainAfter(Duration.ofDays(1));
        assertThat(channel.tried).containsExactly("staff");
    }

    @Test
    void staffMailOvertakesBulkMail() {
        office.invite("a", "b");
        office.acceptAfter(Duration.ofSeconds(1), article(EventType.ARTICLE_SUBMITTED, AUTHOR));

        office.drainAfter(Duration.ofSeconds(1));

        assertThat(channel.tried).hasSize(3).startsWith("staff");
    }

    @Test
    void badAddressesHoldUpNoOtherAndOnlyARefusalIsFinal() {
        channel.answers.putAll(Map.of("full", Result.DEFERRED, "gone", Result.REFUSED));
        office.invite("crash", "full", "gone", "good");

        office.drainAfter(Duration.ZERO);

        assertThat(office.rows()).isEqualTo("crash waiting 1, full waiting 1, gone failed 1, good sent 1");
    }

    @Test
    void aDeferredMailWaitsEverLongerAndIsGivenUpAfterFiveDays() {
        channel.answers.put("full", Result.DEFERRED);
        office.invite("full");

        assertThat(IntStream.rangeClosed(0, 41).filter(second -> office.drainAfter(Duration.ofSeconds(second))))
                .containsExactly(0, 5, 10, 20, 40);
        office.drainAfter(Duration.ofDays(4));
        assertThat(office.drainAfter(Duration.ofDays(4).plusHours(1))).isTrue();
        assertThat(office.rows()).isEqualTo("full waiting 7");
        office.drainAfter(Duration.ofDays(5));
        assertThat(office.rows()).isEqualTo("full failed 8");
    }

    @Test
    void anOutageOfAnyLengthLosesNothing() {
        channel.answers.put("a", Result.CHANNEL_DOWN);
        office.invite("a");
        office.drainAfter(Duration.ZERO);
        office.drainAfter(Duration.ofDays(30));

        channel.answers.clear();
        office.drainAfter(Duration.ofDays(30).plusSeconds(5));

        assertThat(office.rows()).isEqualTo("a sent 3");
    }

    @Test
    void aWaitingInvitationIsDroppedWhenItsRecipientIsRevoked() {
        office.accept(ready(recipient, 2, "a", false));
        office.accept(revoked(recipient, 3, "revoked", true));

        office.drainAfter(Duration.ZERO);

        assertThat(office.rows()).isEqualTo("a dropped 0");
    }

    @Test
    void aLateInvitationDoesNotUndoARevocation() {
        office.accept(revoked(recipient, 3, "revoked", true));
        office.accept(ready(recipient, 2, "a", false));

        assertThat(office.rows()).isEmpty();
    }

    @Test
    void twoReplicasSendEachMailOnce() throws InterruptedException {
        String[] addresses = IntStream.range(0, 60).mapToObj(i -> "reader" + i).toArray(String[]::new);
        office.invite(addresses);
        GracefulShutdown gracefulShutdown = new GracefulShutdown();
        List<Dispatcher> replicas = List.of(replica(gracefulShutdown), replica(gracefulShutdown));

        replicas.forEach(replica -> replica.start(null));
        await().atMost(Duration.ofMinutes(1)).until(() -> !office.rows().contains("waiting"));
        gracefulShutdown.stopAndAwaitWork(Duration.ofMinutes(1));
        replicas.forEach(Dispatcher::stop);

        assertThat(channel.tried).containsExactlyInAnyOrder(addresses);
    }

    @Test
    void onlyFinishedRowsPastTheirRetentionArePurged() {
        channel.answers.put("waits", Result.CHANNEL_DOWN);
        office.invite("done", "waits");
        office.drainAfter(Duration.ZERO);

        new Purge(office.database, SETTINGS, after(Duration.ofDays(119))).run();
        assertThat(office.rows()).isEqualTo("done sent 1, waits waiting 1");
        new Purge(office.database, SETTINGS, after(Duration.ofDays(121))).run();
        assertThat(office.rows()).isEqualTo("waits waiting 1");
    }

    private Dispatcher replica(GracefulShutdown gracefulShutdown) {
        return new Dispatcher(office.courier(after(Duration.ZERO)), List.of(channel), SETTINGS, gracefulShutdown);
    }
}
