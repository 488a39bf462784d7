package dev.galley.articles.recipient.application;

import static dev.galley.articles.article.domain.Status.REVIEWED;
import static dev.galley.articles.fixture.Examples.LATER;
import static dev.galley.articles.fixture.Outcomes.assertRefused;
import static dev.galley.articles.fixture.Outcomes.await;
import static dev.galley.articles.input.domain.Refusal.Kind.MARK_PENDING;
import static dev.galley.events.EventType.FILE_REFUSED;
import static dev.galley.events.EventType.RECIPIENT_READY;
import static org.assertj.core.api.Assertions.assertThat;

import dev.galley.articles.article.domain.ArticleId;
import dev.galley.articles.file.domain.Marking;
import dev.galley.articles.fixture.RecipientUseCaseTest;
import dev.galley.articles.recipient.domain.Recipient;
import dev.galley.articles.recipient.domain.RecipientStatus;
import dev.galley.events.CopiesRequested;
import dev.galley.events.FileRefused;
import dev.galley.events.Person;
import dev.galley.events.RecipientEvent;
import java.util.Optional;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class RecordCopyResultsTest extends RecipientUseCaseTest {

    private final Recipient ada = addRecipient("ada");
    private final CopiesRequested request = watermark.lastCopyRequest();

    @Test
    void aRecipientIsInvitedOnceHoweverOftenTheAnswerComes() {
        watermark.complete(request);
        watermark.complete(request);
        cleanUp();

        assertThat(outbox.only(RECIPIENT_READY, RecipientEvent.class))
                .returns(ada.id(), RecipientEvent::id)
                .returns(EMBARGO, RecipientEvent::embargo)
                .returns(false, RecipientEvent::renewed);
        assertThat(bucket.keys()).containsAll(copyOf(ada).marking().bytes().keys());
    }

    @Test
    void aRecipientIsInvitedOnlyWhenAllTheirCopiesAreThere() {
        ArticleId id = draft();
        upload(id);
        upload(id);
        advanceTo(REVIEWED, id);
        outbox.clear();
        Recipient bo = addRecipient(id, "bo");

        watermark.complete(watermark.copyRequests().get(0));
        assertThat(reload(bo).invited()).isFalse();

        watermark.complete(watermark.copyRequests().get(1));
        assertThat(reload(bo).invited()).isTrue();
    }

    @Test
    void aRecipientWhoWasRevokedMeanwhileIsNotInvited() {
        revoke(ada);

        watermark.complete(request);

        assertThat(reload(ada).status()).isEqualTo(RecipientStatus.REVOKED);
        assertThat(outbox.types()).doesNotContain(RECIPIENT_READY);
    }

    @Test
    void aRecipientWhoseLinkExpiredMeanwhileIsNotInvited() {
        clock.moveTo(ada.expiry().time());

        watermark.complete(request);

        assertThat(outbox.types()).doesNotContain(RECIPIENT_READY);
    }

    @Test
    void aCopyWithTheOldEmbargoIsNotUsedAndItsObjectIsDeleted() {
        await(schedule(release, EMBARGO.plusSeconds(60)));

        watermark.complete(request);
        cleanUp();

        assertRefused(MARK_PENDING, () -> download(ada));
        assertThat(bucket.keys()).noneMatch(key -> key.startsWith("copies/"));
    }

    @Test
    void aFailureInvitesNobodyAndIsReportedOnceToTheEditorWhoAddedThem() {
        watermark.fail(request, "Damaged");
        watermark.fail(request, "Damaged");

        assertThat(reload(ada).status()).isEqualTo(RecipientStatus.FAILED);
        assertThat(outbox.types()).doesNotContain(RECIPIENT_READY);
        assertThat(outbox.only(FILE_REFUSED, FileRefused.class).concerned())
                .map(Person::username)
                .containsExactly("editor");
    }

    @Test
    void aListThatFailsInSeveralBatchesIsReportedOnce() {
        clock.moveTo(LATER);
        outbox.clear();
        await(addRecipients(
                editor,
                release,
                Optional.empty(),
                IntStream.range(0, 101).mapToObj(number -> "reader" + number).toArray(String[]::new)));

        assertThat(watermark.copyRequests()).hasSize(2);
        watermark.copyRequests().forEach(batch -> watermark.fail(batch, "Damaged"));

        assertThat(outbox.all(FILE_REFUSED, FileRefused.class)).hasSize(1);
    }

    @Test
    void aFailureAfterASuccessChangesNothing() {
        watermark.complete(request);

        watermark.fail(request, "Damaged");

        assertThat(reload(ada).status()).isEqualTo(RecipientStatus.READY);
        assertThat(copyOf(ada).marking()).isInstanceOf(Marking.Ready.class);
    }
}
