package dev.galley.articles.recipient.application;

import static dev.galley.articles.article.domain.Action.PUBLISH;
import static dev.galley.articles.article.domain.Action.WITHDRAW;
import static dev.galley.articles.article.domain.Status.REVIEWED;
import static dev.galley.articles.fixture.Examples.LATER;
import static dev.galley.articles.fixture.Outcomes.assertRefused;
import static dev.galley.articles.fixture.Outcomes.await;
import static dev.galley.articles.input.domain.Refusal.Kind.LINK_ENDED;
import static dev.galley.articles.input.domain.Refusal.Kind.MARK_PENDING;
import static dev.galley.events.EventType.COPIES_REQUESTED;
import static dev.galley.events.EventType.RECIPIENT_READY;
import static dev.galley.events.EventType.RECIPIENT_REVOKED;
import static org.assertj.core.api.Assertions.assertThat;

import dev.galley.articles.article.domain.Action;
import dev.galley.articles.fixture.RecipientUseCaseTest;
import dev.galley.articles.fixture.TestSettings;
import dev.galley.articles.recipient.domain.PersonalCopy;
import dev.galley.articles.recipient.domain.Recipient;
import dev.galley.events.RecipientEvent;
import java.time.Duration;
import java.time.Instant;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class UpdateRecipientsOnChangeTest extends RecipientUseCaseTest {

    private static final Instant MOVED = EMBARGO.plus(Duration.ofDays(1));

    private final Recipient ada = invitedRecipient("ada");
    private final PersonalCopy firstCopy = copyOf(ada);

    @Test
    void aMovedEmbargoMakesTheCopyAnewUnderTheSameCodeAndTellsItsHolder() {
        await(schedule(release, MOVED));
        assertRefused(MARK_PENDING, () -> download(ada));
        assertThat(watermark.lastCopyRequest().mark().publicationDate()).isEqualTo(MOVED);

        watermark.completeAll();
        cleanUp();

        assertThat(copyOf(ada)).returns(firstCopy.code(), PersonalCopy::code).returns(2, PersonalCopy::edition);
        assertThat(outbox.only(RECIPIENT_READY, RecipientEvent.class))
                .returns(true, RecipientEvent::renewed)
                .returns(MOVED, RecipientEvent::embargo);
        assertThat(bucket.keys())
                .doesNotContainAnyElementsOf(firstCopy.marking().keys());
    }

    @Test
    void theDefaultExpiryFollowsTheEmbargoAndAChosenOneDoesNot() {
        Recipient bo = await(addRecipients(editor, release, Optional.of(LATER), "bo"))
                .recipients()
                .get(0);

        await(schedule(release, MOVED));

        assertThat(reload(ada).expiry().time()).isEqualTo(MOVED.plus(TestSettings.LINK_LIFETIME));
        assertThat(reload(bo).expiry().time()).isEqualTo(LATER);
    }

    @Test
    void aMovedEmbargoDoesNotReviveAnExpiredLink() {
        clock.moveTo(ada.expiry().time());

        await(schedule(release, ada.expiry().time().plusSeconds(60)));
        watermark.completeAll();

        assertRefused(LINK_ENDED, () -> download(ada));
        assertThat(outbox.types()).doesNotContain(RECIPIENT_READY);
    }

    @Test
    void aRevokedRecipientGetsNoNewCopyAndNoSecondNotice() {
        revoke(ada);
        outbox.clear();

        await(schedule(release, MOVED));
        await(perform(editor, WITHDRAW, release));

        assertThat(outbox.types()).doesNotContain(COPIES_REQUESTED, RECIPIENT_REVOKED);
    }

    @Test
    void publicationLeavesTheLinkAndTheCopyAsTheyAre() {
        await(perform(editor, PUBLISH, release));

        assertThat(await(download(ada)).bytes()).isEqualTo(firstCopy.marking().bytes());
    }

    @ParameterizedTest
    @CsvSource({"WITHDRAW, withdrawn,", "UNPUBLISH, unpublished,", "RETRACT, retracted, Wrong table"})
    void takingTheArticleBackEndsTheLinkTellsItsHolderWhyAndDeletesTheCopy(
            Action action, String cause, @Nullable String comment) {
        if (action != WITHDRAW) {
            await(perform(editor, PUBLISH, release));
        }

        await(perform(editor, action, release));
        cleanUp();

        assertRefused(LINK_ENDED, () -> download(ada));
        assertThat(outbox.only(RECIPIENT_REVOKED, RecipientEvent.class))
                .returns(cause, RecipientEvent::cause)
                .returns(comment, RecipientEvent::comment)
                .returns(true, RecipientEvent::invited);
        assertThat(bucket.keys()).noneMatch(key -> key.startsWith("copies/"));
    }

    @Test
    void afterANewApprovalTheSameAddressIsANewRecipientAndTheOldLinkStaysEnded() {
        await(perform(author, WITHDRAW, release));
        advanceTo(REVIEWED, release);

        Recipient again = invitedRecipient("ada");

        assertThat(again.id()).isNotEqualTo(ada.id());
        assertThat(copyOf(again).code()).isNotEqualTo(firstCopy.code());
        assertRefused(LINK_ENDED, () -> download(ada));
    }
}
