package dev.galley.articles;

import static org.assertj.core.api.Assertions.assertThat;

import dev.galley.articles.account.domain.Role;
import dev.galley.articles.account.domain.TokenSecret;
import dev.galley.articles.article.domain.Attachment;
import dev.galley.articles.article.domain.Draft;
import dev.galley.articles.article.domain.Manuscript;
import dev.galley.articles.article.domain.Markdown;
import dev.galley.articles.article.domain.Status;
import dev.galley.articles.article.domain.Step;
import dev.galley.articles.article.domain.Title;
import dev.galley.articles.crypto.domain.Digest;
import dev.galley.articles.crypto.domain.ServiceSecret;
import dev.galley.articles.file.domain.FileName;
import dev.galley.articles.file.domain.MarkPosition;
import dev.galley.articles.file.domain.MarkText;
import dev.galley.articles.file.domain.MarkingOptions;
import dev.galley.articles.file.domain.Original;
import dev.galley.articles.file.domain.TraceCode;
import dev.galley.articles.input.domain.Keywords;
import dev.galley.articles.recipient.domain.RecipientStatus;
import java.util.HexFormat;
import java.util.List;
import java.util.Optional;
import java.util.UUID;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** A failure means that users' stored tokens, approvals, files or copies would stop opening: never edit a literal. */
class ReleasedFormatsTest {

    private static final UUID FILE = UUID.fromString("3f2b8c1e-7a54-4d09-9b6e-0c1d2e3f4a5b");
    private static final Digest SHA256 = new Digest("ab".repeat(32));

    @Test
    void aTokenOrSessionIsFoundByTheSameHash() {
        assertThat(new TokenSecret("galley_AAECAwQFBgcICQoLDA0ODxAREhMUFRYXGBkaGxwdHh8")
                        .hash()
                        .hex())
                .isEqualTo("cd829a56fe5cb015a12be2425b131187eec0f1b8eeec1f720b821d66de182a0f");
    }

    @Test
    void anApprovedManuscriptKeepsItsDigest() {
        var off = new MarkingOptions(false, Optional.empty(), Optional.empty());
        var own =
                new MarkingOptions(true, Optional.of(new MarkText("Für {author}")), Optional.of(MarkPosition.TOP_LEFT));
        var manuscript = new Manuscript(
                new Title("Größe"),
                new Markdown("# One\n\nTwo\n"),
                List.of(
                        new Attachment(FILE, "c.csv", SHA256, off.describe()),
                        new Attachment(FILE, "a.pdf", SHA256, own.describe()),
                        new Attachment(FILE, "b.png", SHA256, MarkingOptions.DEFAULT.describe())));

        assertThat(manuscript.digest().hex())
                .isEqualTo("97c02afe5461b5b0f57f6a21f2e5755739018c3b023ea53cc75ddf728aa9c2c9");
    }

    @ParameterizedTest
    @ValueSource(strings = {"7F3KQ-M92X8", "ZZZZZ-ZZZZX", "01234-56789", "ABCDE-FGHJT", "KMNPQ-RSTVK", "WXYZ9-W1Y2S"})
    void anIssuedTraceCodeChecksOut(String code) {
        assertThat(TraceCode.parse(code).hasValidCheckCharacter()).isTrue();
    }

    @Test
    void aTraceCodeWithAnotherCheckCharacterDoesNot() {
        assertThat(TraceCode.parse("7F3KQ-M92X0").hasValidCheckCharacter()).isFalse();
    }

    @Test
    void aFilesObjectsKeepTheirKeys() {
        var original = new Original(FILE, new FileName("a.pdf"), "application/pdf", 7, SHA256);

        assertThat(original.key()).isEqualTo("originals/3f2b8c1e-7a54-4d09-9b6e-0c1d2e3f4a5b");
        assertThat(original.prefixes())
                .contains(
                        "originals/3f2b8c1e-7a54-4d09-9b6e-0c1d2e3f4a5b",
                        "marks/3f2b8c1e-7a54-4d09-9b6e-0c1d2e3f4a5b/",
                        "copies/3f2b8c1e-7a54-4d09-9b6e-0c1d2e3f4a5b/");
    }

    @Test
    void aSecretDerivesTheSameBytes() {
        byte[] derived =
                new ServiceSecret("a-secret-for-tests-of-32-characters", List.of()).derive("answer", "ada", "key-1");

        assertThat(HexFormat.of().formatHex(derived))
                .isEqualTo("9402d379b50cbd77ed6d18726b6f888b640e0faa81d5c9fbba27f871148f5819");
    }

    @Test
    void everyStoredKeywordStillParses() {
        assertParses(Draft.Origin.class, "written", "sent-back", "withdrawn", "unpublished");
        assertParses(RecipientStatus.class, "pending", "ready", "failed", "revoked", "ended");
        assertParses(
                Step.class,
                "drafted",
                "edited",
                "submitted",
                "approval-recorded",
                "approved",
                "changes-requested",
                "withdrawn",
                "scheduled",
                "published",
                "unpublished",
                "retracted",
                "commented",
                "handed-over",
                "deleted");
        assertParses(
                MarkPosition.class,
                "diagonal",
                "center",
                "tiled",
                "top",
                "bottom",
                "top-left",
                "top-right",
                "bottom-left",
                "bottom-right");
        assertParses(Role.class, "author", "reviewer", "editor", "admin");
        assertParses(Status.class, "draft", "review", "reviewed", "scheduled", "published", "retracted");
    }

    private static <E extends Enum<E>> void assertParses(Class<E> type, String... keywords) {
        for (String keyword : keywords) {
            assertThat(Keywords.of(Keywords.fromStored(type, keyword))).isEqualTo(keyword);
        }
    }
}
