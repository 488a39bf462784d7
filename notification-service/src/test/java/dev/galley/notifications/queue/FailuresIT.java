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
import dev.galley.notifications.api.Paging;
import dev.galley.notifications.api.Rejection;
import dev.galley.notifications.delivery.Delivery;
import dev.galley.notifications.delivery.Outcome.Result;
import dev.galley.notifications.log.DeliveryLog;
import dev.galley.notifications.log.LogEntry;
import dev.galley.notifications.log.LogFilter;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import org.junit.jupiter.api.Test;

class FailuresIT {

    private static final Duration LATER = Duration.ofMinutes(1);

    private final Office office = new Office();
    private final DeliveryLog log =
            new DeliveryLog(office.database, List.of(office.channel), Office.after(Duration.ZERO));

    @Test
    void theActorIsToldOfAFailureAndNobodyOfThatReportsFailure() {
        office.channel.answers.putAll(Map.of("staff", Result.REFUSED, AUTHOR.email(), Result.REFUSED));
        office.accept(article(EventType.ARTICLE_SUBMITTED, AUTHOR));

        office.drainAfter(Duration.ZERO);
        office.drainAfter(LATER);

        assertThat(office.rows()).isEqualTo("author@example.org failed 1, staff failed 1");
        assertThat(office.channel.messages.get(1).failure()).contains(new Delivery.Failure("staff", "As scripted"));
    }

    @Test
    void theEditorWhoAddedRecipientsHearsOfAllBadAddressesInOneMessage() {
        for (String address : List.of("a", "b")) {
            office.channel.answers.put(address, Result.REFUSED);
            RecipientEvent sample =
                    (RecipientEvent) ready(UUID.randomUUID(), 1, address, false).data();
            office.accept(Event.of(EventType.RECIPIENT_ADDED, Samples.NOW, sample));
            office.accept(ready(sample.id(), 2, address, false));
        }

        office.drainAfter(Duration.ZERO);
        office.drainAfter(LATER);

        assertThat(office.channel.tried).hasSize(3).endsWith(EDITOR.email());
        assertThat(office.channel.messages.get(2).parts().stream()
                        .map(part -> part.failure().orElseThrow().address()))
                .containsExactlyInAnyOrder("a", "b");
    }

    @Test
    void aFailedDeliveryIsRetriedByHandAndASentOneIsNot() {
        UUID id = failedInvitation(UUID.randomUUID());

        assertThat(log.retry(id).state()).isEqualTo("waiting");
        office.drainAfter(Duration.ZERO);

        assertThat(office.rows()).isEqualTo("a sent 2");
        assertThatThrownBy(() -> log.retry(id)).isInstanceOf(Rejection.class).hasMessageContaining("this one is sent");
    }

    @Test
    void theInvitationOfSomeoneSinceRevokedCannotBeRetried() {
        UUID recipient = UUID.randomUUID();
        UUID id = failedInvitation(recipient);

        office.accept(revoked(recipient, 3, "revoked", true));

        assertThatThrownBy(() -> log.retry(id)).isInstanceOf(Rejection.class).hasMessageContaining("revoked");
    }

    @Test
    void theLogIsPagedFromTheNewest() {
        office.invite("a", "b", "c");
        LogFilter all = new LogFilter(null, "scripted", null, Samples.ARTICLE.toString(), "dev.galley.recipient.ready");

        Paging.Page<LogEntry> first = log.list(all, new Paging(2, null));
        Paging.Page<LogEntry> second = log.list(all, new Paging(2, first.next()));

        assertThat(first.items()).extracting(LogEntry::recipient).containsExactly("c", "b");
        assertThat(second.items()).extracting(LogEntry::recipient).containsExactly("a");
        assertThat(second.next()).isNull();
    }

    private UUID failedInvitation(UUID recipient) {
        office.channel.answers.put("a", Result.REFUSED);
        office.accept(ready(recipient, 2, "a", false));
        office.drainAfter(Duration.ZERO);
        office.channel.answers.clear();
        List<LogEntry> failed = log.list(new LogFilter("failed", null, "A", null, null), new Paging(10, null))
                .items();
        assertThat(failed).extracting(LogEntry::attempts, LogEntry::lastError).containsExactly(tuple(1, "As scripted"));
        return failed.get(0).id();
    }
}
