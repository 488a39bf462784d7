package dev.galley.articles.async.wiring;

import jakarta.enterprise.inject.Produces;
import jakarta.inject.Singleton;
import java.time.Clock;
import java.time.ZoneOffset;

/** Gives every feature the same clock. */
final class ClockWiring {

    /** Whole milliseconds, so that a time is the same before and after PostgreSQL has held it. */
    @Produces
    @Singleton
    Clock clock() {
        return Clock.tickMillis(ZoneOffset.UTC);
    }
}
