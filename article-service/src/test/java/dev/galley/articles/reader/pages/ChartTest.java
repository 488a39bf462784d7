package dev.galley.articles.reader.pages;

import static org.assertj.core.api.Assertions.assertThat;

import dev.galley.articles.reader.domain.Period;
import dev.galley.articles.reader.domain.Readership;
import java.time.LocalDate;
import java.util.List;
import org.junit.jupiter.api.Test;

class ChartTest {

    private static final LocalDate TODAY = LocalDate.parse("2027-01-03");

    @Test
    void periodsWithoutReadersKeepTheirPlace() {
        Chart chart = Chart.of(
                List.of(
                        new Readership(TODAY.minusDays(40), 900),
                        new Readership(TODAY.minusDays(2), 20),
                        new Readership(TODAY, 35)),
                Period.DAY,
                TODAY);

        assertThat(chart.bars()).hasSize(30).map(Chart.Bar::readers).endsWith(0L, 20L, 0L, 35L);
        assertThat(chart.top()).isEqualTo(40);
        assertThat(chart.bars().get(27).height()).isEqualTo("42.00%");
    }

    @Test
    void aWeekIsFoundAcrossTheTurnOfTheYear() {
        Chart.Bar last = Chart.of(List.of(new Readership(LocalDate.parse("2026-12-28"), 7)), Period.WEEK, TODAY)
                .last();

        assertThat(last.period()).isEqualTo("2026-W53");
        assertThat(last.readers()).isEqualTo(7);
    }
}
