package dev.galley.articles.trace.application;

import static dev.galley.articles.article.domain.Action.WITHDRAW;
import static dev.galley.articles.article.domain.Status.REVIEWED;
import static dev.galley.articles.fixture.Outcomes.assertRefused;
import static dev.galley.articles.fixture.Outcomes.await;
import static dev.galley.articles.input.domain.Refusal.Kind.FORBIDDEN;
import static org.assertj.core.api.Assertions.assertThat;

import dev.galley.articles.article.domain.ArticleId;
import dev.galley.articles.file.domain.TraceCode;
import dev.galley.articles.fixture.Examples;
import dev.galley.articles.fixture.RecipientUseCaseTest;
import dev.galley.articles.recipient.domain.Recipient;
import dev.galley.articles.trace.domain.Match;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class TraceLeakTest extends RecipientUseCaseTest {

    private final TraceLeak trace = galley.get(TraceLeak.class);
    private final Recipient ada = invitedRecipient("ada");
    private final TraceCode code = copyOf(ada).code();

    @Test
    void aCodeNamesItsRecipientAndNoOther() {
        invitedRecipient("bo");

        assertThat(await(trace.byCodes(editor, List.of(code)))).containsExactly(Match.of(ada, copyOf(ada)));
    }

    @Test
    void ofTheCodesInAFileOnlyThoseThatWereIssuedMatch(@TempDir Path folder) throws IOException {
        Path found = Files.writeString(folder.resolve("found"), "7F3KQ-M92X8, UUUUU-UUUUU and " + code.printed());

        assertThat(await(trace.byFile(editor, found))).map(Match::holderId).containsExactly(ada.id());
    }

    @Test
    void aCopyIsStillTracedAfterItsArticleWasWithdrawnAndDeleted() {
        await(perform(author, WITHDRAW, release));
        await(delete(author, release));

        assertThat(await(trace.byCodes(editor, List.of(code))))
                .map(Match::holderId)
                .containsExactly(ada.id());
    }

    @Test
    void theCodeOfAnUnmarkedFileWasNeverPrintedAndNamesNobody() {
        ArticleId id = draft();
        upload(author, id, Examples.UNMARKED);
        Recipient bo = addRecipient(advanceTo(REVIEWED, id), "bo");

        assertThat(await(trace.byCodes(editor, List.of(copyOf(bo).code())))).isEmpty();
    }

    @Test
    void onlyEditorsLookUpALeak() {
        assertRefused(FORBIDDEN, () -> trace.byCodes(author, List.of(code)));
        assertRefused(FORBIDDEN, () -> trace.byFile(reviewer, Path.of("never-read")));
    }
}
