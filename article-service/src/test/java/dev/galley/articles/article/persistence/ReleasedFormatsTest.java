package dev.galley.articles.article.persistence;

import static org.assertj.core.api.Assertions.assertThat;

import dev.galley.articles.account.domain.Username;
import dev.galley.articles.article.domain.Approval;
import dev.galley.articles.article.domain.Attachment;
import dev.galley.articles.crypto.domain.Digest;
import java.time.Instant;
import java.util.UUID;
import org.junit.jupiter.api.Test;

/** A failure means that users' stored articles would stop opening: never edit a literal. */
class ReleasedFormatsTest {

    private static final Digest DIGEST = new Digest("abababababababababababababababababababababababababababababababab");

    @Test
    void storedApprovalsAreRead() {
        String column = """
        [{"reviewer": "ada", "time": "2026-03-01T09:30:00.123Z",
          "digest": "abababababababababababababababababababababababababababababababab"}]
        """;

        assertThat(ApprovalJson.read(column))
                .containsExactly(new Approval(new Username("ada"), DIGEST, Instant.parse("2026-03-01T09:30:00.123Z")));
    }

    @Test
    void storedAttachmentsAreRead() {
        String column = """
        [{"fileId": "3f2b8c1e-7a54-4d09-9b6e-0c1d2e3f4a5b", "name": "a.pdf", "marking": "on position=top",
          "sha256": "abababababababababababababababababababababababababababababababab"}]
        """;

        assertThat(AttachmentJson.read(column))
                .containsExactly(new Attachment(
                        UUID.fromString("3f2b8c1e-7a54-4d09-9b6e-0c1d2e3f4a5b"), "a.pdf", DIGEST, "on position=top"));
    }
}
