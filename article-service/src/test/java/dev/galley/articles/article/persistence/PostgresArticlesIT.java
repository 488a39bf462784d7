package dev.galley.articles.article.persistence;

import static dev.galley.articles.account.domain.Role.EDITOR;
import static dev.galley.articles.article.domain.Status.SCHEDULED;
import static dev.galley.articles.fixture.Examples.LATER;
import static dev.galley.articles.fixture.TestDatabase.DATABASE;
import static dev.galley.articles.fixture.TestEventLoop.run;
import static org.assertj.core.api.Assertions.assertThat;

import dev.galley.articles.account.domain.Caller;
import dev.galley.articles.account.domain.Username;
import dev.galley.articles.account.persistence.PostgresAccounts;
import dev.galley.articles.article.application.Articles;
import dev.galley.articles.article.domain.ArticleFilter;
import dev.galley.articles.article.domain.ArticleId;
import dev.galley.articles.article.domain.Draft;
import dev.galley.articles.article.domain.Markdown;
import dev.galley.articles.article.domain.Title;
import dev.galley.articles.article.domain.VersionedArticle;
import dev.galley.articles.fixture.Examples;
import dev.galley.articles.fixture.StoredExamples;
import dev.galley.articles.paging.domain.PageRequest;
import java.util.Map;
import java.util.Optional;
import org.junit.jupiter.api.Test;

/** What only PostgreSQL does, and so is no part of the port's contract. */
class PostgresArticlesIT {

    private final Articles articles = new PostgresArticles(DATABASE);
    private final StoredExamples stored = new StoredExamples(new PostgresAccounts(DATABASE), articles);

    @Test
    void aSearchFindsOtherFormsOfAWord() {
        Username author = stored.username();
        ArticleId id = stored.article(Draft.create(author, new Title("Music"), new Markdown("xylophones")))
                .id();
        ArticleFilter search = new ArticleFilter(
                Caller.of(Examples.account("editor", EDITOR)),
                Optional.empty(),
                Optional.of(author),
                Optional.of("xylophone"));

        assertThat(run(articles.list(search, PageRequest.first(5))).items())
                .map(VersionedArticle::id)
                .containsExactly(id);
    }

    @Test
    void anEmbargoThatAnOperatorHoldsIsDueButNotFreeToEnd() {
        ArticleId id = stored.article(SCHEDULED).id();

        run(DATABASE.execute(
                "update articles set held_date = publication_date where id = :id", Map.of("id", id.value())));

        assertThat(run(articles.dueAt(LATER))).contains(id);
        assertThat(run(articles.freeToEndAt(LATER))).doesNotContain(id);
    }
}
