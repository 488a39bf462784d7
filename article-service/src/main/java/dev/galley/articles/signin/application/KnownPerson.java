package dev.galley.articles.signin.application;

import dev.galley.articles.account.domain.Account;
import dev.galley.articles.input.domain.Refusal;
import dev.galley.articles.signin.domain.OidcClaims;
import dev.galley.articles.signin.domain.OidcIdentity;
import java.util.List;

/**
 * Someone whom the provider has vouched for before.
 *
 * @param account the one that their token leads to, which {@code linked} is about
 * @param accounts all that they have
 */
record KnownPerson(Account account, Identities.LinkedAccount linked, List<Account> accounts) {

    /** Takes the first account that is open, so that a hand-over makes one account of two. */
    static KnownPerson of(List<Identities.LinkedAccount> found, List<Account> accounts) {
        return found.stream()
                .flatMap(linked -> accounts.stream()
                        .filter(account -> account.open() && account.username().equals(linked.owner()))
                        .map(account -> new KnownPerson(account, linked, accounts)))
                .findFirst()
                .orElseThrow(() -> Refusal.forbidden("Your account in Galley is closed"));
    }

    /** Whether the claims say nothing that is not stored yet. */
    boolean isInStepWith(OidcClaims claims) {
        return !isNewer(claims)
                && isKnownBy(claims.identity())
                && accounts.stream().allMatch(other -> account.allUsernames().containsAll(other.allUsernames()));
    }

    /** An older token, still in use somewhere, must not bring back roles that a newer one has taken away. */
    private boolean isNewer(OidcClaims claims) {
        int age = claims.issuedAt().compareTo(linked.assertedAt());
        return age > 0 || (age == 0 && !claims.roles().equals(account.roles()));
    }

    private boolean isKnownBy(OidcIdentity identity) {
        return identity.userId().equals(identity.subject()) || identity.userId().equals(linked.userId());
    }
}
