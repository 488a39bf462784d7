package dev.galley.articles.reader.domain;

import java.time.LocalDate;
import java.time.YearMonth;
import java.time.temporal.IsoFields;
import java.util.Locale;

/** A unit of the UTC calendar. Weeks are ISO weeks: they begin on Monday. */
public enum Period {
    DAY,
    WEEK,
    MONTH,
    YEAR;

    /** A day so many periods earlier. */
    public LocalDate minus(LocalDate day, int periods) {
        return switch (this) {
            case DAY -> day.minusDays(periods);
            case WEEK -> day.minusWeeks(periods);
            case MONTH -> day.minusMonths(periods);
            case YEAR -> day.minusYears(periods);
        };
    }

    /** The ISO 8601 name of the period that holds this day, such as {@code 2026-W53}. */
    public String nameAt(LocalDate day) {
        return switch (this) {
            case DAY -> day.toString();
            case WEEK ->
                String.format(
                        Locale.ROOT,
                        "%d-W%02d",
                        day.get(IsoFields.WEEK_BASED_YEAR),
                        day.get(IsoFields.WEEK_OF_WEEK_BASED_YEAR));
            case MONTH -> YearMonth.from(day).toString();
            case YEAR -> Integer.toString(day.getYear());
        };
    }
}
