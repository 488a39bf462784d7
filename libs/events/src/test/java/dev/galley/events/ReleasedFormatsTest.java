package dev.galley.events;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.UUID;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** A failure means that users' issued links or stored events would stop opening: never edit a literal. */
class ReleasedFormatsTest {

    private static final UUID ID = UUID.fromString("3f2b8c1e-7a54-4d09-9b6e-0c1d2e3f4a5b");
    private static final LinkTokens TOKENS = new LinkTokens(List.of("a-secret-for-tests-of-32-characters"));

    @Test
    void anIssuedRecipientLinkOpens() {
        assertThat(TOKENS.idOf("PyuMHnpUTQmbbgwdLj9KWyuRgvYHRmrixR_Qespe-TW_HTGs"))
                .contains(ID);
    }

    @Test
    void anIssuedPasswordLinkOpens() {
        assertThat(TOKENS.forPasswords().idOf("PyuMHnpUTQmbbgwdLj9KW5lgcOUyNPaR1daK1faZNKSbILqS"))
                .contains(ID);
    }

    @ParameterizedTest
    @CsvSource({
        "dev.galley.article.drafted, galley.articles.v1",
        "dev.galley.article.edited, galley.articles.v1",
        "dev.galley.article.submitted, galley.articles.v1",
        "dev.galley.article.approval-recorded, galley.articles.v1",
        "dev.galley.article.approved, galley.articles.v1",
        "dev.galley.article.changes-requested, galley.articles.v1",
        "dev.galley.article.withdrawn, galley.articles.v1",
        "dev.galley.article.scheduled, galley.articles.v1",
        "dev.galley.article.published, galley.articles.v1",
        "dev.galley.article.unpublished, galley.articles.v1",
        "dev.galley.article.retracted, galley.articles.v1",
        "dev.galley.article.commented, galley.articles.v1",
        "dev.galley.article.handed-over, galley.articles.v1",
        "dev.galley.article.deleted, galley.articles.v1",
        "dev.galley.user.created, galley.users.v1",
        "dev.galley.user.changed, galley.users.v1",
        "dev.galley.user.closed, galley.users.v1",
        "dev.galley.user.invited, galley.users.v1",
        "dev.galley.user.reset-requested, galley.users.v1",
        "dev.galley.file.uploaded, galley.files.v1",
        "dev.galley.file.moved, galley.files.v1",
        "dev.galley.file.removed, galley.files.v1",
        "dev.galley.file.mark-requested, galley.files.v1",
        "dev.galley.file.refused, galley.files.v1",
        "dev.galley.mark.completed, galley.marks.v1",
        "dev.galley.mark.failed, galley.marks.v1",
        "dev.galley.recipient.added, galley.recipients.v1",
        "dev.galley.recipient.ready, galley.recipients.v1",
        "dev.galley.recipient.revoked, galley.recipients.v1",
        "dev.galley.copies.requested, galley.copy-orders.v1",
        "dev.galley.copies.completed, galley.copies.v1",
        "dev.galley.copies.failed, galley.copies.v1"
    })
    void anEventTypeKeepsItsNameAndItsTopic(String name, String topic) {
        assertThat(EventType.of(name).map(type -> type.topic().kafkaName())).contains(topic);
    }

    @Test
    void deadLettersKeepTheirTopic() {
        assertThat(Topic.DEAD_LETTERS.kafkaName()).isEqualTo("galley.dead-letters.v1");
    }
}
