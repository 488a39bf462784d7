package dev.galley.articles.reader.pages;

import static org.assertj.core.api.Assertions.assertThat;

import dev.galley.articles.reader.domain.Period;
import dev.galley.articles.reader.domain.ReaderTotal;
import java.time.LocalDate;
import java.util.List;
import org.junit.jupiter.api.Test;

class ReaderChartTest {

    private static final LocalDate TODAY = LocalDate.parse("2027-01-03");

    @Test
    void periodsWithoutReadersKeepTheirPlace() {
        ReaderChart chart = ReaderChart.of(
                List.of(
                        new ReaderTotal(TODAY.minusDays(40), 900),
                        new ReaderTotal(TODAY.minusDays(2), 20),
                        new ReaderTotal(TODAY, 35)),
                Period.DAY,
                TODAY);

        assertThat(chart.bars()).hasSize(30).map(ReaderChart.Bar::readers).endsWith(0L, 20L, 0L, 35L);
        assertThat(chart.top()).isEqualTo(40);
        assertThat(chart.bars().get(27).height()).isEqualTo("42.00%");
    }

    @Test
    void aWeekIsFoundAcrossTheTurnOfTheYear() {
        ReaderChart.Bar last = ReaderChart.of(
                        List.of(new ReaderTotal(LocalDate.parse("2026-12-28"), 7)), Period.WEEK, TODAY)
                .last();

        assertThat(last.period()).isEqualTo("2026-W53");
        assertThat(last.readers()).isEqualTo(7);
    }
}
