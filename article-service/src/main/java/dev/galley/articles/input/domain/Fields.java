package dev.galley.articles.input.domain;

import java.time.Instant;
import java.time.OffsetDateTime;
import java.time.format.DateTimeParseException;
import java.time.temporal.ChronoUnit;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Reads the values of fields and query parameters. */
public final class Fields {

    private static final Instant EARLIEST = Instant.parse("0001-01-01T00:00:00Z");
    private static final Instant LATEST = Instant.parse("9999-01-01T00:00:00Z");

    private Fields() {}

    /** An empty value counts as none, as it does in a form. */
    public static Optional<String> optional(@Nullable String value) {
        return Optional.ofNullable(value).filter(text -> !Text.isBlank(text));
    }

    /** A time must name its zone: an embargo is not guessed at. */
    public static Instant time(String field, String text) {
        try {
            Instant time = OffsetDateTime.parse(text).toInstant().truncatedTo(ChronoUnit.MILLIS);
            if (time.isAfter(EARLIEST) && time.isBefore(LATEST)) {
                return time;
            }
            throw Refusal.invalid(field, "must be before the year 9999");
        } catch (DateTimeParseException e) {
            throw Refusal.invalid(field, "must be an ISO 8601 time with its zone, such as 2030-01-31T09:30:00Z");
        }
    }

    public static int number(String field, String text, int min, int max) {
        if (!text.matches("[0-9]{1,9}") || Integer.parseInt(text) < min || Integer.parseInt(text) > max) {
            throw Refusal.invalid(field, "must be a whole number from " + min + " to " + max);
        }
        return Integer.parseInt(text);
    }
}
