package dev.galley.articles.recipient.application;

import static dev.galley.articles.article.domain.Action.WITHDRAW;
import static dev.galley.articles.article.domain.Status.PUBLISHED;
import static dev.galley.articles.fixture.Outcomes.assertRefused;
import static dev.galley.articles.fixture.Outcomes.await;
import static dev.galley.articles.input.domain.Refusal.Kind.LINK_ENDED;
import static dev.galley.articles.input.domain.Refusal.Kind.WRONG_STATE;
import static dev.galley.events.EventType.RECIPIENT_ERASED;
import static dev.galley.events.EventType.RECIPIENT_READY;
import static dev.galley.events.EventType.RECIPIENT_REVOKED;
import static org.assertj.core.api.Assertions.assertThat;

import dev.galley.articles.access.application.ListEarlyAccess;
import dev.galley.articles.access.domain.EarlyAccess;
import dev.galley.articles.file.application.ObjectCleanup;
import dev.galley.articles.fixture.RecipientUseCaseTest;
import dev.galley.articles.recipient.domain.Recipient;
import dev.galley.articles.trace.application.TraceLeak;
import dev.galley.history.Entry;
import java.time.Duration;
import java.util.List;
import org.junit.jupiter.api.Test;

class EraseRecipientsTest extends RecipientUseCaseTest {
    private final EraseRecipients erase = galley.get(EraseRecipients.class);

    @Test
    void theirNameAndCopyGoAndTheirLinkEndsWhileOthersKeepTheirs() {
        Recipient ada = invitedRecipient("ada");
        Recipient bo = invitedRecipient("bo");
        List<String> adas = copyOf(ada).marking().keys();

        assertThat(erase(ada)).isOne();
        await(galley.get(ObjectCleanup.class).deleteDue());

        assertThat(outbox.types()).containsExactly(RECIPIENT_REVOKED, RECIPIENT_ERASED);
        assertThat(List.of(reload(ada), outbox.events(), historyOf(release)).toString())
                .doesNotContain("ada Example", "ada@");
        assertRefused(LINK_ENDED, () -> download(ada));
        assertThat(await(bucket.keysUnder("copies/")))
                .containsExactlyInAnyOrderElementsOf(copyOf(bo).marking().keys())
                .doesNotContain(adas.get(1));
        assertThat(erase(ada)).isZero();
    }

    @Test
    void aFoundCopyTracesToErasedAndNoEntryOfTheHistoryChanges() {
        Recipient ada = invitedRecipient("ada");
        await(await(download(ada)).recorder().recordDownload(true));
        List<Entry> before = historyOf(release);

        erase(ada);

        assertThat(await(galley.get(TraceLeak.class)
                        .byCodes(editor, List.of(copyOf(ada).code()))))
                .map(match -> match.holder().name())
                .containsExactly("erased");
        assertThat(historyOf(release)).startsWith(before.toArray(Entry[]::new)).hasSize(before.size() + 1);
        assertThat(await(galley.get(ListEarlyAccess.class).of(editor, release)))
                .map(EarlyAccess::name)
                .contains("erased")
                .doesNotContain("admin");
    }

    @Test
    void aCopyThatWasBeingMadeIsDeletedWhenItComesAndNobodyIsMailed() {
        Recipient bo = invitedRecipient("bo");
        Recipient ada = addRecipient("ada");
        erase(ada);

        watermark.completeAll();
        cleanUp();

        assertThat(outbox.types()).doesNotContain(RECIPIENT_READY);
        assertThat(await(bucket.keysUnder("copies/")))
                .containsExactlyInAnyOrderElementsOf(copyOf(bo).marking().keys());
    }

    @Test
    void theyAreErasedFromEveryArticleAlsoADeletedOne() {
        Recipient first = invitedRecipient("ada");
        await(perform(editor, WITHDRAW, release));
        await(delete(editor, release));
        Recipient second = addRecipient(articleIn(PUBLISHED), "ADA");

        assertThat(erase(first)).isEqualTo(2);

        assertThat(List.of(first, second)).map(this::reload).allMatch(Recipient::isErased);
    }

    @Test
    void theRetentionCountsFromTheEndOfEachLink() {
        Duration retention = Duration.ofDays(90);
        Recipient ada = invitedRecipient("ada");
        clock.moveTo(ada.expiry().time().plus(retention));
        Recipient bo = invitedRecipient("bo");
        await(erase.olderThan(retention));
        assertThat(reload(ada).isErased()).isFalse();

        clock.advance(Duration.ofSeconds(1));
        await(erase.olderThan(retention));

        assertThat(List.of(ada, bo))
                .map(recipient -> reload(recipient).isErased())
                .containsExactly(true, false);
    }

    @Test
    void itWaitsForTheEndOfAnUpgrade() throws Exception {
        Recipient ada = invitedRecipient("ada");

        AutoCloseable replica = database.replicas.startFirstRelease();
        try (replica) {
            assertRefused(
                    WRONG_STATE, () -> erase.byAddress(admin, ada.addressee().email()));
        }
    }

    private int erase(Recipient recipient) {
        return await(erase.byAddress(admin, recipient.addressee().email()));
    }
}
