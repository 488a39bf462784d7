package dev.galley.notifications.queue;

import dev.galley.notifications.delivery.Pace;
import java.time.Duration;
import java.time.Instant;
import java.time.LocalTime;
import java.time.ZoneId;
import java.time.ZonedDateTime;

/** When a message that waits for others leaves. */
record Timetable(Duration burstWindow, LocalTime digestTime, ZoneId digestZone) {

    /** In windows. Someone who never stops editing is still heard of. */
    private static final int LONGEST_BURST = 12;

    Timetable(DeliverySettings settings) {
        this(settings.burstWindow(), settings.digestTime(), settings.digestZone());
    }

    Instant departure(Pace pace, Instant first, Instant latest) {
        return switch (pace) {
            case AT_ONCE -> latest;
            case BURST -> {
                Instant quiet = latest.plus(burstWindow);
                Instant limit = first.plus(burstWindow.multipliedBy(LONGEST_BURST));
                yield quiet.isBefore(limit) ? quiet : limit;
            }
            case DIGEST -> {
                var day = first.atZone(digestZone).toLocalDate();
                Instant today = ZonedDateTime.of(day, digestTime, digestZone).toInstant();
                yield today.isAfter(first)
                        ? today
                        : ZonedDateTime.of(day.plusDays(1), digestTime, digestZone)
                                .toInstant();
            }
        };
    }
}
