package dev.galley.articles.reader.wiring;

import dev.galley.articles.async.vertx.PeriodicJobs;
import dev.galley.articles.reader.application.CountReaders;
import io.quarkus.logging.Log;
import io.quarkus.runtime.ShutdownEvent;
import io.quarkus.runtime.StartupEvent;
import io.quarkus.vertx.VertxContextSupport;
import jakarta.enterprise.event.Observes;
import java.time.Duration;

/** Saves the visits every second, and once more at shutdown. */
final class ReaderWiring {

    void saveVisitsEverySecond(@Observes StartupEvent start, PeriodicJobs jobs, CountReaders countReaders) {
        jobs.every(Duration.ofSeconds(1), "Counting readers", countReaders::flush);
    }

    void saveLastVisits(@Observes ShutdownEvent shutdown, CountReaders countReaders) throws Throwable {
        VertxContextSupport.subscribeAndAwait(() -> countReaders
                .flush()
                .ifNoItem()
                .after(Duration.ofSeconds(2))
                .fail()
                .onFailure()
                .invoke(failure -> Log.warn("The last second's readers were not counted", failure))
                .onFailure()
                .recoverWithNull());
    }
}
