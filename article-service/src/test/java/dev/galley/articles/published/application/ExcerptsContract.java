package dev.galley.articles.published.application;

import static dev.galley.articles.fixture.Examples.NOW;
import static dev.galley.articles.fixture.Examples.OUTSIDER;
import static dev.galley.articles.fixture.TestEventLoop.run;
import static org.assertj.core.api.Assertions.assertThat;

import dev.galley.articles.article.domain.ArticleId;
import dev.galley.articles.article.domain.CommentText;
import dev.galley.articles.article.domain.Draft;
import dev.galley.articles.article.domain.Markdown;
import dev.galley.articles.article.domain.Published;
import dev.galley.articles.article.domain.Reviewed;
import dev.galley.articles.article.domain.Title;
import dev.galley.articles.fixture.StoredExamples;
import dev.galley.articles.published.domain.Excerpt;
import java.time.Instant;
import org.junit.jupiter.api.Test;

public abstract class ExcerptsContract {

    /** Later than the dates of other tests, whose articles are in the same database. */
    private static final Instant DATE = Instant.parse("2040-01-01T00:00:00Z");

    private final Excerpts excerpts;
    private final StoredExamples stored;

    protected ExcerptsContract(Excerpts excerpts, StoredExamples stored) {
        this.excerpts = excerpts;
        this.stored = stored;
    }

    @Test
    void onlyPublishedArticlesAreListedByDateAndThenNewestFirst() {
        ArticleId first =
                stored.article(reviewed("").publish(DATE.plusSeconds(2))).id();
        ArticleId third =
                stored.article(reviewed("").publish(DATE.plusSeconds(1))).id();
        ArticleId second =
                stored.article(reviewed("").publish(DATE.plusSeconds(1))).id();
        stored.article(reviewed("").schedule(DATE.plusSeconds(3)));
        stored.article(reviewed("").publish(DATE.plusSeconds(3)).retract(new CommentText("Wrong"), NOW));

        assertThat(run(excerpts.latest(3))).map(Excerpt::id).containsExactly(first, second, third);
    }

    @Test
    void anExcerptHasTheFirstFiveHundredCharacters() {
        Published article = reviewed("📈".repeat(501)).publish(DATE);
        stored.article(article);

        assertThat(run(excerpts.latest(10)))
                .contains(new Excerpt(article.id(), new Title("Title"), article.owner(), DATE, "📈".repeat(500)));
    }

    private Reviewed reviewed(String content) {
        return (Reviewed) Draft.create(stored.username(), new Title("Title"), new Markdown(content))
                .submit()
                .approve(OUTSIDER, 1, NOW);
    }
}
