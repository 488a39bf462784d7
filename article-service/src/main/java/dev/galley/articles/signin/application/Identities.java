package dev.galley.articles.signin.application;

import dev.galley.articles.account.domain.Account;
import dev.galley.articles.account.domain.Username;
import dev.galley.articles.async.application.Unis;
import dev.galley.articles.input.domain.Refusal;
import dev.galley.articles.signin.domain.OidcIdentity;
import io.smallrye.mutiny.Uni;
import java.time.Instant;
import java.util.List;

/** Which account belongs to which identity at a provider. */
public interface Identities {

    /** An account, the user id that it is known by, and when the newest token that Galley has seen for it was issued. */
    record LinkedAccount(Username owner, String userId, Instant assertedAt) {}

    /**
     * The accounts that are known by the user id, or by the subject and no user id yet. There are several if a person
     * got one for each of their subjects. That of this subject comes first.
     */
    Uni<List<LinkedAccount>> find(OidcIdentity identity);

    /** Keeps others from doing the same until the transaction ends, also for an identity that is not known yet. */
    Uni<List<LinkedAccount>> lock(OidcIdentity identity);

    /** Makes the account known by the user id. A subject that it was known by stays. */
    Uni<Void> put(OidcIdentity identity, Username owner, Instant assertedAt);

    Uni<Boolean> existsFor(Username owner);

    /** A password would let someone in after the provider has shut them out. */
    default Uni<Void> requireNone(Account account) {
        String detail = "The account " + account.username().value() + " uses single sign-on, and has no password";
        return existsFor(account.username())
                .chain(found ->
                        found ? Uni.createFrom().failure(new Refusal(Refusal.Kind.WRONG_STATE, detail)) : Unis.done());
    }
}
