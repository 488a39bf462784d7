package dev.galley.operations;

import io.quarkus.vertx.core.runtime.context.VertxContextSafetyToggle;
import io.smallrye.common.vertx.VertxContext;
import io.smallrye.mutiny.Uni;
import io.vertx.core.Context;
import java.util.function.Supplier;

/** Vert.x contexts for work that no request brought. */
public final class Contexts {
    private Contexts() {}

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
