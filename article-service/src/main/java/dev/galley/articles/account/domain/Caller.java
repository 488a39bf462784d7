package dev.galley.articles.account.domain;

import dev.galley.articles.input.domain.Keywords;
import dev.galley.articles.input.domain.Refusal;
import java.util.HashSet;
import java.util.Optional;
import java.util.Set;

/**
 * Whoever is asking: a user who has signed in, or the public.
 *
 * @param makers of the token or the session that the user came with
 */
public record Caller(Optional<Account> account, Makers makers) {

    public static final Caller PUBLIC = new Caller(Optional.empty(), Makers.NONE);

    public static Caller of(Account account) {
        return of(account, Makers.NONE);
    }

    public static Caller of(Account account, Makers makers) {
        return new Caller(Optional.of(account), makers);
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

    /** The makers of a token, a password or an address that this caller gives to {@code owner}. */
    public Makers makersFor(Username owner) {
        Set<Username> all = new HashSet<>(makers.usernames());
        all.add(username());
        all.remove(owner);
        return new Makers(all);
    }

    public Account require(Role role) {
        if (!user().actsAs(role)) {
            throw Refusal.forbidden("This needs the role " + Keywords.of(role));
        }
        return user();
    }
}
