package dev.galley.articles.account.http;

import dev.galley.articles.account.domain.Caller;
import jakarta.enterprise.context.RequestScoped;

/** Who made the request in hand. */
@RequestScoped
public class CurrentCaller {

    private Caller caller = Caller.PUBLIC;

    public Caller get() {
        return caller;
    }

    void set(Caller authenticated) {
        caller = authenticated;
    }
}
