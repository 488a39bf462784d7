package dev.galley.articles.signin.application;

import dev.galley.articles.account.domain.Account;
import dev.galley.articles.account.domain.Username;
import dev.galley.articles.common.application.Chains;
import dev.galley.articles.common.domain.Refusal;
import dev.galley.articles.signin.domain.Identity;
import io.smallrye.mutiny.Uni;
import java.time.Instant;
import java.util.Optional;

/** Which account belongs to which identity at a provider. */
public interface Identities {

    /** An identity's account, and when the newest of its tokens that Galley has seen was issued. */
    record Bond(Username owner, Instant assertedAt) {}

    Uni<Optional<Bond>> find(Identity identity);

    /** Keeps others from doing the same until the transaction ends, also for an identity that is not known yet. */
    Uni<Optional<Bond>> lock(Identity identity);

    Uni<Void> put(Identity identity, Bond bond);

    Uni<Boolean> hasOne(Username owner);

    /** A password would let someone in after the provider has shut them out. */
    default Uni<Void> requireNone(Account account) {
        return hasOne(account.username())
                .chain(found -> found
                        ? Uni.createFrom()
                                .failure(new Refusal(
                                        Refusal.Kind.WRONG_STATE,
                                        "The account " + account.username().value()
                                                + " uses single sign-on, and has no password"))
                        : Chains.done());
    }
}
