package dev.galley.articles.overview.pages;

import static dev.galley.articles.article.domain.Action.PUBLISH;
import static dev.galley.articles.fixture.Outcomes.await;
import static org.assertj.core.api.Assertions.assertThat;

import dev.galley.articles.article.domain.Article;
import dev.galley.articles.comment.application.ManageComments;
import dev.galley.articles.file.pages.FileListLoader;
import dev.galley.articles.fixture.RecipientUseCaseTest;
import dev.galley.articles.history.application.ReadHistory;
import dev.galley.articles.reader.application.CountReaders;
import dev.galley.articles.reader.domain.Period;
import dev.galley.articles.recipient.application.ManageRecipients;
import dev.galley.articles.revision.application.CompareRevisions;
import java.util.Optional;
import org.junit.jupiter.api.Test;

/** A page reads its article once and hands it to each of its parts. */
class PagePartsTest extends RecipientUseCaseTest {

    @Test
    void noPartOfAnArticlesPagesReadsTheArticleAgain() {
        await(perform(editor, PUBLISH, release));
        Article article = article(release);
        int before = database.articles.reads();

        await(galley.get(FileListLoader.class).load(editor, article));
        await(galley.get(ManageComments.class).all(editor, article));
        await(galley.get(ReadHistory.class).head(author, article));
        await(galley.get(CompareRevisions.class).list(editor, article, FIRST_PAGE));
        await(galley.get(CompareRevisions.class).compare(editor, article, Optional.empty(), Optional.empty()));
        await(galley.get(ManageRecipients.class).list(editor, article, "", FIRST_PAGE));
        await(galley.get(CountReaders.class).perPeriod(editor, article, Period.DAY));

        assertThat(database.articles.reads()).isEqualTo(before);
    }
}
