package dev.galley.articles.importexport.application;

import static dev.galley.articles.article.domain.Status.DRAFT;
import static dev.galley.articles.article.domain.Status.PUBLISHED;
import static dev.galley.articles.article.domain.Status.SCHEDULED;
import static dev.galley.articles.fixture.Outcomes.await;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;

import dev.galley.articles.account.domain.Caller;
import dev.galley.articles.account.domain.Username;
import dev.galley.articles.article.domain.ArticleFilter;
import dev.galley.articles.article.domain.ArticleId;
import dev.galley.articles.article.domain.VersionedArticle;
import dev.galley.articles.fixture.Examples;
import dev.galley.articles.fixture.UseCaseTest;
import java.util.List;
import java.util.Set;
import org.junit.jupiter.api.Test;

class ExportArticlesTest extends UseCaseTest {

    private final ExportArticles export = galley.get(ExportArticles.class);

    @Test
    void anExportHoldsOnlyWhatItsCallerMaySee() {
        ArticleId own = draftBy(otherAuthor);
        ArticleId published = articleIn(PUBLISHED);
        articleIn(SCHEDULED);

        assertThat(exportFor(otherAuthor))
                .flatMap(ExportArticles.Batch::articles)
                .map(VersionedArticle::id)
                .containsExactly(published, own);
    }

    @Test
    void aLongExportComesInBatchesEachWithTheAddressesThatItNeeds() {
        draftBy(otherAuthor);
        for (int i = 0; i < 500; i++) {
            await(database.articles.add(Examples.versioned(Examples.article(DRAFT, author.username()))));
        }

        assertThat(exportFor(editor))
                .map(
                        batch -> batch.articles().size(),
                        batch -> batch.addresses().keySet())
                .containsExactly(tuple(500, Set.of(author.username())), tuple(1, Set.of(otherAuthor.username())));
    }

    @Test
    void theOwnersAreAllUsersInTheOrderInWhichTheyJoined() {
        closeAccountOf(author);

        assertThat(await(export.owners()))
                .map(Username::value)
                .containsExactly("author", "other-author", "reviewer", "editor", "admin");
    }

    private List<ExportArticles.Batch> exportFor(Caller caller) {
        return await(export.matching(ArticleFilter.allSeenBy(caller)));
    }
}
