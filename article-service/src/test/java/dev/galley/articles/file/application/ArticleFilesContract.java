package dev.galley.articles.file.application;

import static dev.galley.articles.article.domain.Status.DRAFT;
import static dev.galley.articles.article.domain.Status.SCHEDULED;
import static dev.galley.articles.fixture.TestEventLoop.run;
import static org.assertj.core.api.Assertions.assertThat;

import dev.galley.articles.account.domain.Username;
import dev.galley.articles.article.domain.Article;
import dev.galley.articles.file.domain.ArticleFile;
import dev.galley.articles.file.domain.Finding;
import dev.galley.articles.file.domain.MarkPosition;
import dev.galley.articles.file.domain.MarkResult;
import dev.galley.articles.file.domain.MarkText;
import dev.galley.articles.file.domain.MarkingOptions;
import dev.galley.articles.fixture.Examples;
import dev.galley.articles.fixture.PagedLists;
import dev.galley.articles.fixture.StoredExamples;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

public abstract class ArticleFilesContract {

    private final ArticleFiles files;
    private final StoredExamples stored;

    protected ArticleFilesContract(ArticleFiles files, StoredExamples stored) {
        this.files = files;
        this.stored = stored;
    }

    @Test
    void filesComeBackWithTheirMarksInTheOrderOfUpload() {
        Article article = stored.article(SCHEDULED).article();
        ArticleFile own = add(
                article,
                new MarkingOptions(true, Optional.of(new MarkText("Für {title}")), Optional.of(MarkPosition.TOP_LEFT)));
        ArticleFile off = add(article, Examples.UNMARKED);

        ArticleFile marked = own.withMarksFor(article)
                .withResult(new MarkResult(2, Examples.ready("marks/2"), List.of()))
                .withResult(new MarkResult(3, Examples.failed("cut short"), List.of(new Finding("comments", "two"))))
                .withReported("cut short");
        run(files.update(marked));

        assertThat(run(files.of(article.id())))
                .containsExactly(marked, off)
                .isEqualTo(run(files.lockAllOf(article.id())));
        assertThat(run(files.lock(own.id()))).contains(marked);

        run(files.remove(own.id()));
        assertThat(run(files.find(own.id()))).isEmpty();
    }

    @Test
    void articlesWithFilesComeOnceEachInTheOrderOfTheirCreation() {
        Article older = stored.article(DRAFT).article();
        Article withoutFiles = stored.article(DRAFT).article();
        Article newer = stored.article(DRAFT).article();
        Stream.of(newer, older, older).forEach(article -> add(article, MarkingOptions.DEFAULT));

        assertThat(PagedLists.readAll(1, files::articlesWithFiles))
                .endsWith(older.id(), newer.id())
                .doesNotHaveDuplicates()
                .doesNotContain(withoutFiles.id());
    }

    @Test
    void aHandOverTakesOnlyTheFilesOfTheOneWhoLeaves() {
        Username successor = stored.username();
        ArticleFile theirs = add(stored.article(DRAFT).article(), MarkingOptions.DEFAULT);
        ArticleFile other = add(stored.article(DRAFT).article(), MarkingOptions.DEFAULT);

        run(files.handOver(theirs.uploader(), successor));

        assertThat(run(files.find(theirs.id())).orElseThrow().uploader()).isEqualTo(successor);
        assertThat(run(files.find(other.id()))).contains(other);
    }

    private ArticleFile add(Article article, MarkingOptions options) {
        ArticleFile file = Examples.file(article, options);
        run(files.add(file));
        return file;
    }
}
