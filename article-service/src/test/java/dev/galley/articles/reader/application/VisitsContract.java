package dev.galley.articles.reader.application;

import static dev.galley.articles.article.domain.Status.PUBLISHED;
import static dev.galley.articles.fixture.TestEventLoop.run;
import static org.assertj.core.api.Assertions.assertThat;

import dev.galley.articles.article.domain.ArticleId;
import dev.galley.articles.fixture.StoredExamples;
import dev.galley.articles.reader.domain.Period;
import dev.galley.articles.reader.domain.ReaderTotal;
import dev.galley.articles.reader.domain.Visit;
import java.time.LocalDate;
import java.util.List;
import org.junit.jupiter.api.Test;

public abstract class VisitsContract {

    private static final LocalDate THURSDAY = LocalDate.of(2026, 12, 31);

    private final Visits visits;
    private final StoredExamples stored;

    protected VisitsContract(Visits visits, StoredExamples stored) {
        this.visits = visits;
        this.stored = stored;
    }

    @Test
    void aReaderWhoComesOnTwoDaysCountsOnceInThatIsoWeek() {
        ArticleId id = stored.article(PUBLISHED).id();

        run(visits.addAll(List.of(
                new Visit(id, THURSDAY, 1),
                new Visit(id, THURSDAY, 1),
                new Visit(id, THURSDAY.plusDays(3), 1),
                new Visit(id, THURSDAY.plusDays(3), 2),
                new Visit(id, THURSDAY.plusDays(4), 1),
                new Visit(ArticleId.random(), THURSDAY, 9))));

        assertThat(count(id, Period.DAY)).containsExactly("2026-12-31=1", "2027-01-03=2", "2027-01-04=1");
        assertThat(count(id, Period.WEEK)).containsExactly("2026-W53=2", "2027-W01=1");
        assertThat(count(id, Period.MONTH)).containsExactly("2026-12=1", "2027-01=2");
        assertThat(count(id, Period.YEAR)).containsExactly("2026=1", "2027=2");
        assertThat(run(visits.count(id, Period.WEEK)))
                .map(ReaderTotal::start)
                .containsExactly(THURSDAY.minusDays(3), THURSDAY.plusDays(4));
    }

    @Test
    void visitsToAnArticleThatNoLongerExistsArePassedOver() {
        ArticleId id = ArticleId.random();

        run(visits.addAll(List.of(new Visit(id, THURSDAY, 1))));

        assertThat(count(id, Period.DAY)).isEmpty();
    }

    private List<String> count(ArticleId id, Period period) {
        return run(visits.count(id, period)).stream()
                .map(total -> period.nameAt(total.start()) + "=" + total.readers())
                .toList();
    }
}
