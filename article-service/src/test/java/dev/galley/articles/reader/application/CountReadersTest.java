package dev.galley.articles.reader.application;

import static dev.galley.articles.article.domain.Action.PUBLISH;
import static dev.galley.articles.article.domain.Status.PUBLISHED;
import static dev.galley.articles.article.domain.Status.SCHEDULED;
import static dev.galley.articles.fixture.Examples.NOW;
import static dev.galley.articles.fixture.Outcomes.assertRefused;
import static dev.galley.articles.fixture.Outcomes.await;
import static dev.galley.articles.input.domain.Refusal.Kind.FORBIDDEN;
import static dev.galley.articles.input.domain.Refusal.Kind.WRONG_STATE;
import static org.assertj.core.api.Assertions.assertThat;

import dev.galley.articles.article.domain.Article;
import dev.galley.articles.article.domain.ArticleId;
import dev.galley.articles.fixture.UseCaseTest;
import dev.galley.articles.reader.domain.Period;
import dev.galley.articles.reader.domain.ReaderTotal;
import java.time.Duration;
import java.time.LocalDate;
import java.time.ZoneOffset;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class CountReadersTest extends UseCaseTest {

    private static final LocalDate TODAY = LocalDate.ofInstant(NOW, ZoneOffset.UTC);

    private final CountReaders readers = galley.get(CountReaders.class);

    @Test
    void aReaderCountsOnceInEachPeriod() {
        Article article = article(articleIn(PUBLISHED));

        Stream.of("ada", "ada", "bo").forEach(reader -> readers.count(article, reader));
        await(readers.flush());
        readers.count(article, "ada");
        clock.advance(Duration.ofDays(1));
        readers.count(article, "ada");

        assertThat(await(readers.perPeriod(author, article, Period.DAY)))
                .containsExactly(new ReaderTotal(TODAY, 2), new ReaderTotal(TODAY.plusDays(1), 1));
        assertThat(await(readers.perPeriod(editor, article, Period.MONTH)))
                .containsExactly(new ReaderTotal(TODAY.withDayOfMonth(1), 2));
    }

    @Test
    void readingBeforePublicationIsNotCounted() {
        ArticleId id = articleIn(SCHEDULED);

        readers.count(article(id), "ada");
        await(perform(editor, PUBLISH, id));

        assertThat(await(readers.perPeriod(author, article(id), Period.DAY))).isEmpty();
    }

    @Test
    void countsAreForTheAuthorAndTheEditorsOfAPublishedArticle() {
        assertRefused(FORBIDDEN, () -> readers.perPeriod(reviewer, article(articleIn(PUBLISHED)), Period.DAY));
        assertRefused(WRONG_STATE, () -> readers.perPeriod(author, article(articleIn(SCHEDULED)), Period.DAY));
    }
}
