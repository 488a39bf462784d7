package dev.galley.articles.recipient.application;

import static dev.galley.articles.article.domain.Status.PUBLISHED;
import static dev.galley.articles.article.domain.Status.REVIEWED;
import static dev.galley.articles.fixture.Examples.LATER;
import static dev.galley.articles.fixture.Examples.NOW;
import static dev.galley.articles.fixture.Outcomes.assertRefused;
import static dev.galley.articles.fixture.Outcomes.await;
import static dev.galley.articles.input.domain.Refusal.Kind.FORBIDDEN;
import static dev.galley.articles.input.domain.Refusal.Kind.INVALID_FIELD;
import static dev.galley.articles.input.domain.Refusal.Kind.LIMIT_EXCEEDED;
import static dev.galley.articles.input.domain.Refusal.Kind.LINK_ENDED;
import static dev.galley.articles.input.domain.Refusal.Kind.NOT_FOUND;
import static dev.galley.articles.input.domain.Refusal.Kind.WRONG_STATE;
import static dev.galley.events.EventType.COPIES_REQUESTED;
import static dev.galley.events.EventType.RECIPIENT_ADDED;
import static dev.galley.events.EventType.RECIPIENT_READY;
import static org.assertj.core.api.Assertions.assertThat;

import dev.galley.articles.article.domain.ArticleId;
import dev.galley.articles.article.domain.Status;
import dev.galley.articles.file.domain.ArticleFile;
import dev.galley.articles.fixture.Examples;
import dev.galley.articles.fixture.RecipientUseCaseTest;
import dev.galley.articles.fixture.TestSettings;
import dev.galley.articles.recipient.domain.PersonalCopy;
import dev.galley.articles.recipient.domain.Recipient;
import dev.galley.articles.recipient.domain.RecipientStatus;
import dev.galley.events.CopiesRequested;
import dev.galley.events.RecipientEvent;
import dev.galley.history.Entry;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class AddRecipientsTest extends RecipientUseCaseTest {

    @Test
    void eachNewRecipientGetsACopyWithACodeOfItsOwnAndIsNotInvitedYet() {
        List<Recipient> added = add(Optional.empty(), "ada", "bo");

        assertThat(added).map(Recipient::status).containsExactly(RecipientStatus.PENDING, RecipientStatus.PENDING);
        assertThat(outbox.types()).containsExactly(COPIES_REQUESTED, RECIPIENT_ADDED, RECIPIENT_ADDED);
        assertThat(watermark.lastCopyRequest().copies())
                .map(CopiesRequested.Order::code)
                .doesNotHaveDuplicates()
                .isEqualTo(added.stream()
                        .map(recipient -> copyOf(recipient).code().printed())
                        .toList());
        assertThat(lastEntryOf(release))
                .returns("recipients-added", Entry::action)
                .returns(Map.of("count", "2"), Entry::details);
    }

    @Test
    void anAddressThatIsThereOrRepeatedStaysOneRecipient() {
        Recipient ada = invitedRecipient("ada");

        List<Recipient> all = add(Optional.empty(), "bo", "ADA", "Bo");

        assertThat(all).hasSize(2).endsWith(ada);
        assertThat(outbox.only(RECIPIENT_ADDED, RecipientEvent.class).email()).isEqualTo("bo@example.org");
    }

    @Test
    void sendingTheSameListAgainChangesNothing() {
        invitedRecipient("ada");
        Entry head = lastEntryOf(release);

        addRecipient("ada");

        assertThat(outbox.events()).isEmpty();
        assertThat(lastEntryOf(release)).isEqualTo(head);
    }

    @Test
    void byDefaultALinkLastsFromThePublicationDateOrFromNowWhicheverIsLater() {
        ArticleId published = articleIn(PUBLISHED);
        clock.moveTo(LATER);

        assertThat(addRecipient("ada").expiry().time()).isEqualTo(EMBARGO.plus(TestSettings.LINK_LIFETIME));
        assertThat(addRecipient(published, "ada").expiry().time()).isEqualTo(LATER.plus(TestSettings.LINK_LIFETIME));
    }

    @Test
    void aChosenExpiryMustBeInTheFuture() {
        assertRefused(INVALID_FIELD, () -> addRecipients(editor, release, Optional.of(NOW), "ada"));

        assertThat(add(Optional.of(LATER), "ada").get(0).expiry().time()).isEqualTo(LATER);
    }

    @Test
    void anExpiredRecipientWhoIsAddedAgainGetsANewLinkToTheSameCopy() {
        Recipient ada = invitedRecipient("ada");
        PersonalCopy copy = copyOf(ada);
        clock.moveTo(ada.expiry().time());

        assertThat(addRecipient("ada").id()).isEqualTo(ada.id());

        assertThat(outbox.types()).containsExactly(RECIPIENT_READY);
        assertThat(outbox.all(RECIPIENT_READY, RecipientEvent.class))
                .map(RecipientEvent::linkId)
                .containsExactly(reload(ada).linkId());
        assertThat(await(download(reload(ada))).bytes())
                .isEqualTo(copy.marking().bytes());
        assertRefused(LINK_ENDED, () -> download(ada)).hasMessageContaining("expired");
    }

    @Test
    void theLinkStaysWhileAReplicaRunsThatKnowsNoOther() throws Exception {
        Recipient ada = invitedRecipient("ada");
        clock.moveTo(ada.expiry().time());

        AutoCloseable replica = database.replicas.startFirstRelease();
        try (replica) {
            assertThat(addRecipient("ada").linkId()).isEqualTo(ada.id());
        }
    }

    @Test
    void everyEarlierLinkStaysExpired() {
        Recipient first = invitedRecipient("ada");
        clock.moveTo(first.expiry().time());
        Recipient second = addRecipient("ada");
        clock.moveTo(second.expiry().time());

        Recipient third = addRecipient("ada");

        assertRefused(LINK_ENDED, () -> download(first));
        assertRefused(LINK_ENDED, () -> download(second));
        assertThat(await(download(third)).name().value()).isEqualTo("tables.pdf");
    }

    @Test
    void aRevokedRecipientIsNotBroughtBack() {
        Recipient ada = invitedRecipient("ada");
        revoke(ada);
        clock.moveTo(ada.expiry().time());
        outbox.clear();

        assertThat(addRecipient("ada").status()).isEqualTo(RecipientStatus.REVOKED);
        assertThat(outbox.events()).isEmpty();
    }

    @ParameterizedTest
    @EnumSource(names = {"DRAFT", "REVIEW", "RETRACTED"})
    void onlyAnApprovedArticleTakesRecipients(Status status) {
        assertRefused(WRONG_STATE, () -> addRecipients(editor, articleIn(status), Optional.empty(), "ada"));
    }

    @Test
    void onlyAnEditorAddsRecipients() {
        assertRefused(FORBIDDEN, () -> addRecipients(author, release, Optional.empty(), "ada"));
        assertRefused(FORBIDDEN, () -> galley.get(AddRecipients.class).checkAllowed(reviewer, release));
        assertRefused(NOT_FOUND, () -> galley.get(AddRecipients.class).checkAllowed(otherAuthor, release));
    }

    @Test
    void aLongListIsOrderedInBatchesAndOneOverTheLimitNotAtAll() {
        assertRefused(
                LIMIT_EXCEEDED,
                () -> addRecipients(editor, release, Optional.empty(), names(TestSettings.COPIES_PER_REQUEST + 1)));

        add(Optional.empty(), names(201));

        assertThat(watermark.copyRequests())
                .map(request -> request.copies().size())
                .containsExactly(100, 100, 1);
        assertThat(watermark.copyRequests())
                .map(CopiesRequested::version)
                .isSorted()
                .doesNotHaveDuplicates();
    }

    @Test
    void aFileThatOptedOutGoesOutAtOnceAndTheEditorIsWarned() {
        ArticleId id = draft();
        ArticleFile unmarked = upload(author, id, Examples.UNMARKED);
        advanceTo(REVIEWED, id);
        outbox.clear();

        assertThat(await(addRecipients(editor, id, Optional.empty(), "ada")).untraceable())
                .containsExactly(unmarked.attachment());
        assertThat(outbox.types()).containsExactly(RECIPIENT_ADDED, RECIPIENT_READY);
    }

    private List<Recipient> add(Optional<Instant> expiresAt, String... names) {
        return await(addRecipients(editor, release, expiresAt, names)).recipients();
    }

    private static String[] names(int count) {
        return IntStream.range(0, count).mapToObj(number -> "reader" + number).toArray(String[]::new);
    }
}
