package dev.galley.articles.async.vertx;

import static java.util.Objects.requireNonNull;

import io.smallrye.mutiny.Uni;
import io.smallrye.mutiny.vertx.UniHelper;
import io.vertx.core.Vertx;
import java.util.concurrent.Callable;

/** Keeps blocking and long work off the event loop. */
public final class WorkerPool {

    private WorkerPool() {}

    /** The answer comes back on the caller's context. */
    public static <T> Uni<T> run(Callable<T> work) {
        return Uni.createFrom()
                .deferred(() ->
                        UniHelper.toUni(requireNonNull(Vertx.currentContext()).executeBlocking(work, false)));
    }
}
