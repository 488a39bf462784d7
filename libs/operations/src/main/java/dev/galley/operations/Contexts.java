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
public final class Contexts {
    private Contexts() {}

    /** Runs tasks on the context that is current now, or in place if there is none. */
    public static Executor caller() {
        Context context = Vertx.currentContext();
        return context == null ? Runnable::run : task -> context.runOnContext(now -> task.run());
    }

    /** Begins the work on subscription, and brings its outcome back to the subscriber's context. */
    public static <T> Uni<T> outcomeOf(Supplier<CompletionStage<T>> work) {
        return Uni.createFrom()
                .deferred(() -> Uni.createFrom().completionStage(work).emitOn(caller()));
    }

    /** A context on the same event loop that shares nothing: Hibernate Reactive keeps its session in the context. */
    public static Context fresh(Context loop) {
        Context context = VertxContext.createNewDuplicatedContext(VertxContext.getRootContext(loop));
        VertxContextSafetyToggle.setContextSafe(context, true);
        return context;
    }

    /** Each subscription starts on a {@link #fresh} context. */
    public static <T> Uni<T> apart(Context loop, Supplier<Uni<T>> work) {
        return Uni.createFrom()
                .<T>deferred(work::get)
                .runSubscriptionOn(task -> fresh(loop).runOnContext(now -> task.run()));
    }
}
