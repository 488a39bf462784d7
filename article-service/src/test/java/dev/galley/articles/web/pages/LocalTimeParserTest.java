package dev.galley.articles.web.pages;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.galley.articles.input.domain.Refusal;
import java.time.Instant;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class LocalTimeParserTest {

    @ParameterizedTest
    @CsvSource({
        "2030-01-31T09:30, Europe/Berlin, 2030-01-31T08:30:00Z",
        "2030-07-31T09:30, Europe/Berlin, 2030-07-31T07:30:00Z",
        "2030-07-31T09:30, Asia/Kathmandu, 2030-07-31T03:45:00Z",
        "2030-07-31T09:30, UTC, 2030-07-31T09:30:00Z"
    })
    void aTimeHasTheOffsetOfItsOwnDayAndNotOfToday(String typed, String zone, Instant meant) {
        assertThat(LocalTimeParser.parse("date", typed, zone)).isEqualTo(meant);
    }

    @Test
    void inTheHourThatComesTwiceAnEmbargoEndsAtTheLaterTime() {
        assertThat(LocalTimeParser.parse("date", "2030-10-27T02:30", "Europe/Berlin"))
                .isEqualTo("2030-10-27T01:30:00Z");
    }

    @ParameterizedTest
    @CsvSource({
        "2030-03-31T02:30, Europe/Berlin, clocks skip",
        "'', UTC, needs a date",
        "2030-03-31, UTC, needs a date",
        "2030-01-31T09:30, '', time zone",
        "2030-01-31T09:30, Mars/Olympus, time zone",
        "+20300-01-31T09:30, UTC, year 9999"
    })
    void aTimeThatDoesNotExistIsNeverGuessedAt(String typed, String zone, String cause) {
        assertThatThrownBy(() -> LocalTimeParser.parse("date", typed, zone))
                .isInstanceOf(Refusal.class)
                .hasMessageContaining(cause);
    }
}
