package dev.galley.notifications.queue;

import dev.galley.notifications.delivery.Batching;
import java.time.Duration;
import java.time.Instant;
import java.time.LocalTime;
import java.time.ZoneId;
import java.time.ZonedDateTime;

/** When a batch of deliveries is due to be sent. */
record BatchSchedule(Duration burstWindow, LocalTime digestTime, ZoneId digestZone) {

    /** Without this limit, the edits of someone who never pauses would never be mailed. */
    private static final int MAX_BURST_WINDOWS = 12;

    BatchSchedule(DeliverySettings settings) {
        this(settings.burstWindow(), settings.digestTime(), settings.digestZone());
    }

    Instant dueAt(Batching batching, Instant first, Instant latest) {
        return switch (batching) {
            case AT_ONCE -> latest;
            case BURST -> {
                Instant quiet = latest.plus(burstWindow);
                Instant limit = first.plus(burstWindow.multipliedBy(MAX_BURST_WINDOWS));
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
