package dev.galley.articles.account.http;

import dev.galley.articles.account.domain.Caller;
import io.smallrye.common.vertx.ContextLocals;
import jakarta.inject.Singleton;

/**
 * Who made the request in hand. It is kept on the request's Vert.x context, as the database session is: a CDI request
 * scope would have to be carried into every callback of every {@code Uni}.
 */
@Singleton
public class CurrentCaller {

    private static final String KEY = CurrentCaller.class.getName();

    public Caller get() {
        return ContextLocals.get(KEY, Caller.PUBLIC);
    }

    public void set(Caller authenticated) {
        ContextLocals.put(KEY, authenticated);
    }
}
