package dev.galley.notifications.queue;

import static dev.galley.notifications.Samples.AUTHOR;
import static dev.galley.notifications.Samples.EDITOR;
import static dev.galley.notifications.Samples.article;
import static dev.galley.notifications.Samples.ready;
import static dev.galley.notifications.Samples.revoked;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.tuple;

import dev.galley.events.Event;
import dev.galley.events.EventType;
import dev.galley.events.RecipientEvent;
import dev.galley.notifications.Samples;
import dev.galley.notifications.delivery.Delivery;
import dev.galley.notifications.delivery.SendOutcome.Result;
import dev.galley.notifications.deliverylog.DeliveryLog;
import dev.galley.notifications.deliverylog.DeliveryLogEntry;
import dev.galley.notifications.deliverylog.DeliveryLogQuery;
import dev.galley.notifications.http.Page;
import dev.galley.notifications.http.PageRequest;
import dev.galley.notifications.http.RequestRejected;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import org.junit.jupiter.api.Test;

class FailedDeliveriesIT {

    private static final Duration LATER = Duration.ofMinutes(1);

    private final QueueFixture queue = new QueueFixture();
    private final DeliveryLog log =
            new DeliveryLog(queue.database, List.of(queue.channel), QueueFixture.clockAfter(Duration.ZERO));

    @Test
    void theActorIsToldOfAFailureAndNobodyOfThatReportsFailure() {
        queue.channel.answers.putAll(Map.of("staff", Result.REFUSED, AUTHOR.email(), Result.REFUSED));
        queue.enqueue(article(EventType.ARTICLE_SUBMITTED, AUTHOR));

        queue.sendDueAfter(Duration.ZERO);
        queue.sendDueAfter(LATER);

        assertThat(queue.rows()).isEqualTo("author@example.org failed 1, staff failed 1");
        assertThat(queue.channel.messages.get(1).failure()).contains(new Delivery.Failure("staff", "As scripted"));
    }

    @Test
    void theEditorWhoAddedRecipientsHearsOfAllBadAddressesInOneMessage() {
        for (String address : List.of("a", "b")) {
            queue.channel.answers.put(address, Result.REFUSED);
            RecipientEvent sample =
                    (RecipientEvent) ready(UUID.randomUUID(), 1, address, false).data();
            queue.enqueue(Event.of(EventType.RECIPIENT_ADDED, Samples.NOW, sample));
            queue.enqueue(ready(sample.id(), 2, address, false));
        }

        queue.sendDueAfter(Duration.ZERO);
        queue.sendDueAfter(LATER);

        assertThat(queue.channel.tried).hasSize(3).endsWith(EDITOR.email());
        assertThat(queue.channel.messages.get(2).allInMessage().stream()
                        .map(part -> part.failure().orElseThrow().address()))
                .containsExactlyInAnyOrder("a", "b");
    }

    @Test
    void aFailedDeliveryIsRetriedByHandAndASentOneIsNot() {
        UUID id = failedInvitation(UUID.randomUUID());

        assertThat(log.retry(id).state()).isEqualTo("waiting");
        queue.sendDueAfter(Duration.ZERO);

        assertThat(queue.rows()).isEqualTo("a sent 2");
        assertThatThrownBy(() -> log.retry(id))
                .isInstanceOf(RequestRejected.class)
                .hasMessageContaining("this one is sent");
    }

    @Test
    void theInvitationOfSomeoneSinceRevokedCannotBeRetried() {
        UUID recipient = UUID.randomUUID();
        UUID id = failedInvitation(recipient);

        queue.enqueue(revoked(recipient, 3, "revoked", true));

        assertThatThrownBy(() -> log.retry(id))
                .isInstanceOf(RequestRejected.class)
                .hasMessageContaining("revoked");
    }

    @Test
    void theLogIsPagedFromTheNewest() {
        queue.invite("a", "b", "c");
        DeliveryLogQuery all =
                new DeliveryLogQuery(null, "scripted", null, Samples.ARTICLE.toString(), "dev.galley.recipient.ready");

        Page<DeliveryLogEntry> first = log.list(all, new PageRequest(2, null));
        Page<DeliveryLogEntry> second = log.list(all, new PageRequest(2, first.next()));

        assertThat(first.items()).extracting(DeliveryLogEntry::recipient).containsExactly("c", "b");
        assertThat(second.items()).extracting(DeliveryLogEntry::recipient).containsExactly("a");
        assertThat(second.next()).isNull();
    }

    private UUID failedInvitation(UUID recipient) {
        queue.channel.answers.put("a", Result.REFUSED);
        queue.enqueue(ready(recipient, 2, "a", false));
        queue.sendDueAfter(Duration.ZERO);
        queue.channel.answers.clear();
        List<DeliveryLogEntry> failed = log.list(
                        new DeliveryLogQuery("failed", null, "A", null, null), new PageRequest(10, null))
                .items();
        assertThat(failed)
                .extracting(DeliveryLogEntry::attempts, DeliveryLogEntry::lastError)
                .containsExactly(tuple(1, "As scripted"));
        return failed.get(0).id();
    }
}
