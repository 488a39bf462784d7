package dev.galley.articles.recovery.application;

import static dev.galley.articles.article.domain.Action.PUBLISH;
import static dev.galley.articles.fixture.Outcomes.assertRefused;
import static dev.galley.articles.fixture.Outcomes.await;
import static dev.galley.articles.input.domain.Refusal.Kind.FORBIDDEN;
import static dev.galley.articles.input.domain.Refusal.Kind.NOT_FOUND;
import static dev.galley.events.EventType.FILE_REFUSED;
import static dev.galley.events.EventType.RECIPIENT_READY;
import static org.assertj.core.api.Assertions.assertThat;

import dev.galley.articles.file.domain.Marking;
import dev.galley.articles.fixture.RecipientUseCaseTest;
import dev.galley.articles.recipient.domain.Recipient;
import dev.galley.articles.recipient.domain.RecipientStatus;
import dev.galley.events.CopiesRequested;
import dev.galley.events.FileRefused;
import dev.galley.events.MarkRequested;
import dev.galley.events.RecipientEvent;
import org.junit.jupiter.api.Test;

class RetryFileTest extends RecipientUseCaseTest {

    private final RetryFile retry = galley.get(RetryFile.class);

    @Test
    void aFailedMarkIsAskedForAgainAndARepeatOfTheOldFailureIsIgnored() {
        await(perform(editor, PUBLISH, release));
        MarkRequested failed = watermark.lastMarkRequest();
        watermark.fail(failed, "Too large");

        assertThat(await(retry.retryFailed(editor, file.id())).marking()).isEqualTo(new Marking.Pending());
        watermark.fail(failed, "Too large");
        Marking made = watermark.complete(watermark.lastMarkRequest());

        assertThat(markingOf(file)).isEqualTo(made);
    }

    @Test
    void aFailedCopyIsOrderedAgainUnderItsCodeAndThenItsRecipientIsInvited() {
        invitedRecipient("bo");
        Recipient ada = addRecipient("ada");
        String code = copyOf(ada).code().printed();
        watermark.fail(watermark.lastCopyRequest(), "Too large");

        await(retry.retryFailed(editor, file.id()));
        assertThat(watermark.lastCopyRequest().copies())
                .map(CopiesRequested.Order::code)
                .containsExactly(code);
        watermark.complete(watermark.lastCopyRequest());

        assertThat(outbox.only(RECIPIENT_READY, RecipientEvent.class).id()).isEqualTo(ada.id());
    }

    @Test
    void aRepeatedFailureThatArrivesAfterTheRetryDoesNotFailTheNewOrder() {
        Recipient ada = addRecipient("ada");
        CopiesRequested failed = watermark.lastCopyRequest();
        watermark.fail(failed, "Too large");
        await(retry.retryFailed(editor, file.id()));

        watermark.fail(failed, "Too large");
        assertThat(reload(ada).status()).isEqualTo(RecipientStatus.PENDING);

        watermark.complete(watermark.lastCopyRequest());
        assertThat(reload(ada).status()).isEqualTo(RecipientStatus.READY);
    }

    @Test
    void aRetryThatFailsTooIsReportedAgain() {
        addRecipient("ada");
        watermark.fail(watermark.lastCopyRequest(), "Too large");

        await(retry.retryFailed(editor, file.id()));
        watermark.fail(watermark.lastCopyRequest(), "Too large");

        assertThat(outbox.all(FILE_REFUSED, FileRefused.class)).hasSize(2);
    }

    @Test
    void nothingIsAskedForWhatIsReadyPendingOrRevoked() {
        invitedRecipient("ready");
        Recipient revoked = addRecipient("revoked");
        watermark.fail(watermark.lastCopyRequest(), "Too large");
        revoke(revoked);
        addRecipient("pending");
        outbox.clear();

        await(retry.retryFailed(editor, file.id()));

        assertThat(outbox.events()).isEmpty();
    }

    @Test
    void onlyEditorsRetry() {
        assertRefused(FORBIDDEN, () -> retry.retryFailed(author, file.id()));
        assertRefused(NOT_FOUND, () -> retry.retryFailed(otherAuthor, file.id()));
    }
}
