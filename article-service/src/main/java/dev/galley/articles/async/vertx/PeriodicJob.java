package dev.galley.articles.async.vertx;

import dev.galley.messaging.Outages;
import dev.galley.operations.VertxContexts;
import io.quarkus.logging.Log;
import io.smallrye.mutiny.Uni;
import io.vertx.core.Context;
import java.time.Duration;
import java.util.function.Supplier;

/**
 * Work that runs again after a pause, or at once when it has more to do or is woken. Its runs never overlap. Quarkus's
 * scheduler is not used because it cannot be woken, nor tick faster than once a second.
 */
public final class PeriodicJob {

    private static final Duration AFTER_FAILURE = Duration.ofSeconds(1);

    private final Context context;
    private final String name;
    private final Duration pause;
    private final Supplier<Uni<Boolean>> work;

    // Touched only on the context.
    private boolean busy;
    private boolean woken;
    private boolean failing;
    private long timer = -1;

    PeriodicJob(Context context, String name, Duration pause, Supplier<Uni<Boolean>> work) {
        this.context = context;
        this.name = name;
        this.pause = pause;
        this.work = work;
    }

    /** A job that is failing keeps to its pause, however often it is woken. */
    public void wake() {
        context.runOnContext(now -> {
            woken = true;
            if (!busy && !failing) {
                run();
            }
        });
    }

    private void run() {
        context.owner().cancelTimer(timer);

        busy = true;
        woken = false;
        VertxContexts.runOnIsolatedContext(context, work)
                .subscribe()
                .with(
                        more -> context.runOnContext(next -> succeeded(more)),
                        failure -> context.runOnContext(next -> failed(failure)));
    }

    private void succeeded(boolean more) {
        if (failing) {
            Log.infof("%s works again", name);
        }
        failing = false;
        if (more || woken) {
            run();
        } else {
            runAfter(pause);
        }
    }

    private void failed(Throwable failure) {
        if (!failing) {
            Log.warnf(
                    Outages.isOutage(failure) ? null : failure,
                    "%s failed, and is tried until it works: %s",
                    name,
                    failure);
        }
        failing = true;
        runAfter(AFTER_FAILURE);
    }

    private void runAfter(Duration time) {
        busy = false;
        timer = context.owner().setTimer(time.toMillis(), id -> run());
    }
}
