package dev.galley.articles.web.pages;

import dev.galley.articles.input.domain.Fields;
import dev.galley.articles.input.domain.Refusal;
import java.time.DateTimeException;
import java.time.Instant;
import java.time.LocalDateTime;
import java.time.ZoneId;
import java.time.format.DateTimeParseException;

/** Reads a time as a user's own clock shows it. */
public final class LocalTimeParser {

    private LocalTimeParser() {}

    /** In the hour that comes twice when clocks go back, the later one is meant: an embargo must not end early. */
    public static Instant parse(String what, String typed, String zoneName) {
        ZoneId zone = zone(zoneName);
        LocalDateTime local;
        try {
            local = LocalDateTime.parse(typed);
        } catch (DateTimeParseException e) {
            throw Refusal.invalid(what, "needs a date and a time");
        }
        if (zone.getRules().getValidOffsets(local).isEmpty()) {
            throw Refusal.invalid(what, "falls in the hour that clocks skip in " + zone.getId());
        }
        return Fields.time(
                what,
                local.atZone(zone).withLaterOffsetAtOverlap().toOffsetDateTime().toString());
    }

    private static ZoneId zone(String name) {
        try {
            return ZoneId.of(name);
        } catch (DateTimeException unknown) {
            throw Refusal.invalid("Your browser's time zone", "is not one that Galley knows");
        }
    }
}
