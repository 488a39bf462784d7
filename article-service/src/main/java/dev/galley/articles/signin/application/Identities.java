package dev.galley.articles.signin.application;

import dev.galley.articles.account.domain.Account;
import dev.galley.articles.account.domain.Username;
import dev.galley.articles.async.application.Unis;
import dev.galley.articles.input.domain.Refusal;
import dev.galley.articles.signin.domain.OidcIdentity;
import io.smallrye.mutiny.Uni;
import java.time.Instant;
import java.util.Optional;

/** Which account belongs to which identity at a provider. */
public interface Identities {

    /** An identity's account, and when the newest of its tokens that Galley has seen was issued. */
    record LinkedAccount(Username owner, Instant assertedAt) {}

    Uni<Optional<LinkedAccount>> find(OidcIdentity identity);

    /** Keeps others from doing the same until the transaction ends, also for an identity that is not known yet. */
    Uni<Optional<LinkedAccount>> lock(OidcIdentity identity);

    Uni<Void> put(OidcIdentity identity, LinkedAccount linked);

    Uni<Boolean> existsFor(Username owner);

    /** A password would let someone in after the provider has shut them out. */
    default Uni<Void> requireNone(Account account) {
        String detail = "The account " + account.username().value() + " uses single sign-on, and has no password";
        return existsFor(account.username())
                .chain(found ->
                        found ? Uni.createFrom().failure(new Refusal(Refusal.Kind.WRONG_STATE, detail)) : Unis.done());
    }
}
