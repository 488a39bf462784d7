package dev.galley.articles.account.domain;

import dev.galley.articles.input.domain.Keywords;
import dev.galley.articles.input.domain.Refusal;
import java.util.Optional;

/** Whoever is asking: a user who has signed in, or the public. */
public record Caller(Optional<Account> account) {

    public static final Caller PUBLIC = new Caller(Optional.empty());

    public static Caller of(Account account) {
        return new Caller(Optional.of(account));
    }

    public static Refusal unauthenticated() {
        return new Refusal(Refusal.Kind.UNAUTHENTICATED, "Send a token in the header Authorization: Bearer TOKEN");
    }

    public boolean isSignedIn() {
        return account.isPresent();
    }

    public boolean is(Username username) {
        return account.filter(user -> user.username().equals(username)).isPresent();
    }

    public boolean actsAs(Role role) {
        return account.filter(user -> user.actsAs(role)).isPresent();
    }

    public Account user() {
        return account.orElseThrow(Caller::unauthenticated);
    }

    public Username username() {
        return user().username();
    }

    public Account require(Role role) {
        if (!user().actsAs(role)) {
            throw Refusal.forbidden("This needs the role " + Keywords.of(role));
        }
        return user();
    }
}
