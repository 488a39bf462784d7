package dev.galley.articles.revision.application;

import static dev.galley.articles.article.domain.Status.DRAFT;
import static dev.galley.articles.fixture.Examples.NOW;
import static dev.galley.articles.fixture.Examples.OUTSIDER;
import static dev.galley.articles.fixture.TestEventLoop.run;
import static org.assertj.core.api.Assertions.assertThat;

import dev.galley.articles.article.domain.Article;
import dev.galley.articles.article.domain.Manuscript;
import dev.galley.articles.article.domain.Markdown;
import dev.galley.articles.article.domain.Title;
import dev.galley.articles.file.domain.MarkingOptions;
import dev.galley.articles.fixture.Examples;
import dev.galley.articles.fixture.PagedLists;
import dev.galley.articles.fixture.StoredExamples;
import dev.galley.articles.revision.domain.Revision;
import java.util.List;
import org.junit.jupiter.api.Test;

public abstract class RevisionsContract {

    private final Revisions revisions;
    private final StoredExamples stored;
    private final Article article;

    protected RevisionsContract(Revisions revisions, StoredExamples stored) {
        this.revisions = revisions;
        this.stored = stored;
        this.article = stored.article(DRAFT).article();
    }

    @Test
    void revisionsAreNumberedFromOneAndKeepTheirManuscript() {
        assertThat(run(revisions.latest(article.id()))).isZero();
        Manuscript first = add("First");
        Manuscript second = add("Second");

        assertThat(run(revisions.latest(article.id()))).isEqualTo(2);
        assertThat(run(revisions.manuscript(article.id(), 1))).contains(first);
        assertThat(run(revisions.manuscript(article.id(), 3))).isEmpty();
        assertThat(list())
                .containsExactly(
                        new Revision(1, OUTSIDER, NOW, first.title(), first.digest(), false),
                        new Revision(2, OUTSIDER, NOW, second.title(), second.digest(), false));
    }

    @Test
    void theLastReviewedRevisionIsTheNewestUpToTheGivenOne() {
        add("First");
        add("Second");
        run(revisions.markLatestReviewed(article.id()));
        add("Third");
        add("Fourth");
        run(revisions.markLatestReviewed(article.id()));

        assertThat(list()).map(Revision::reviewed).containsExactly(false, true, false, true);
        assertThat(List.of(1, 2, 3, 4))
                .map(number -> run(revisions.lastReviewed(article.id(), number)))
                .containsExactly(0, 2, 2, 4);
    }

    @Test
    void revisionsGoWithTheirArticle() {
        add("First");

        stored.remove(article.id());

        assertThat(list()).isEmpty();
    }

    private Manuscript add(String title) {
        Manuscript manuscript = new Manuscript(
                new Title(title),
                new Markdown("Größe"),
                List.of(Examples.file(article, MarkingOptions.DEFAULT).attachment()));
        run(revisions.add(article.id(), manuscript, OUTSIDER, NOW));
        return manuscript;
    }

    private List<Revision> list() {
        return PagedLists.readAll(1, request -> revisions.list(article.id(), request));
    }
}
