package dev.galley.operations;

import io.quarkus.vertx.core.runtime.context.VertxContextSafetyToggle;
import io.smallrye.common.vertx.VertxContext;
import io.smallrye.mutiny.Uni;
import io.vertx.core.Context;
import io.vertx.core.Vertx;
import java.util.concurrent.CompletionStage;
import java.util.concurrent.Executor;
import java.util.function.Supplier;

/** Keeps work on the Vert.x context that it needs. */
public final class VertxContexts {
    private VertxContexts() {}

    /** Runs tasks on the context that is current now, or in place if there is none. */
    public static Executor callerExecutor() {
        Context context = Vertx.currentContext();
        return context == null ? Runnable::run : task -> context.runOnContext(now -> task.run());
    }

    /** Begins the work on subscription, and brings its outcome back to the subscriber's context. */
    public static <T> Uni<T> resumeOnCallerContext(Supplier<CompletionStage<T>> work) {
        return Uni.createFrom()
                .deferred(() -> Uni.createFrom().completionStage(work).emitOn(callerExecutor()));
    }

    /** A context on the same event loop that shares nothing: Hibernate Reactive keeps its session in the context. */
    public static Context newIsolatedContext(Context eventLoop) {
        Context context = VertxContext.createNewDuplicatedContext(VertxContext.getRootContext(eventLoop));
        VertxContextSafetyToggle.setContextSafe(context, true);
        return context;
    }

    /** Each subscription starts on a {@link #newIsolatedContext} context. */
    public static <T> Uni<T> runOnIsolatedContext(Context eventLoop, Supplier<Uni<T>> work) {
        return Uni.createFrom()
                .<T>deferred(work::get)
                .runSubscriptionOn(task -> newIsolatedContext(eventLoop).runOnContext(now -> task.run()));
    }
}
