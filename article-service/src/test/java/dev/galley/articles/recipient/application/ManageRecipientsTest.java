package dev.galley.articles.recipient.application;

import static dev.galley.articles.fixture.Examples.NOW;
import static dev.galley.articles.fixture.Outcomes.assertRefused;
import static dev.galley.articles.fixture.Outcomes.await;
import static dev.galley.articles.input.domain.Refusal.Kind.FORBIDDEN;
import static dev.galley.articles.input.domain.Refusal.Kind.LINK_ENDED;
import static dev.galley.articles.input.domain.Refusal.Kind.NOT_FOUND;
import static dev.galley.events.EventType.RECIPIENT_REVOKED;
import static org.assertj.core.api.Assertions.assertThat;

import dev.galley.articles.fixture.RecipientUseCaseTest;
import dev.galley.articles.recipient.domain.Recipient;
import dev.galley.articles.recipient.domain.RecipientDownload;
import dev.galley.events.RecipientEvent;
import dev.galley.history.Entry;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import org.junit.jupiter.api.Test;

class ManageRecipientsTest extends RecipientUseCaseTest {

    private final ManageRecipients recipients = galley.get(ManageRecipients.class);
    private final Recipient ada = invitedRecipient("ada");

    @Test
    void aSearchNarrowsThePageButNotTheCounts() {
        addRecipient("bo");
        await(download(ada).chain(download -> download.recorder().recordDownload(true)));

        var overview = await(recipients.list(editor, article(release), "ADA", FIRST_PAGE))
                .recipients();

        assertThat(overview.page().items())
                .containsExactly(new ManageRecipients.RecipientDetails(
                        ada,
                        List.of(copyOf(ada)),
                        List.of(new RecipientDownload(
                                ada.id(), file.id(), file.original().name(), NOW))));
        assertThat(overview.counts()).isEqualTo(Map.of("ready", 1L, "pending", 1L));
    }

    @Test
    void aRevocationEndsOneLinkAndIsRecordedOnce() {
        Recipient bo = invitedRecipient("bo");

        revoke(ada);
        revoke(ada);

        assertRefused(LINK_ENDED, () -> download(ada)).hasMessageContaining("ended by its sender");
        assertThat(reload(bo)).isEqualTo(bo);
        assertThat(outbox.only(RECIPIENT_REVOKED, RecipientEvent.class))
                .returns("revoked", RecipientEvent::cause)
                .returns(ada.version() + 1, RecipientEvent::version);
        assertThat(historyOf(release)).map(Entry::action).containsOnlyOnce("recipient-revoked");
    }

    @Test
    void onlyEditorsSeeAndRevokeRecipients() {
        assertRefused(FORBIDDEN, () -> recipients.list(author, article(release), "", FIRST_PAGE));
        assertRefused(FORBIDDEN, () -> recipients.revoke(author, ada.id()));
        assertRefused(NOT_FOUND, () -> recipients.revoke(editor, UUID.randomUUID()));
    }
}
