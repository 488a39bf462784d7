package dev.galley.articles.signin.application;

import dev.galley.articles.account.application.Accounts;
import dev.galley.articles.account.application.SyncProviderAccounts;
import dev.galley.articles.account.application.Tokens;
import dev.galley.articles.account.domain.Account;
import dev.galley.articles.account.domain.Username;
import dev.galley.articles.async.application.Unis;
import dev.galley.articles.database.application.Transactions;
import dev.galley.articles.input.domain.Refusal;
import dev.galley.articles.signin.domain.OidcClaims;
import io.smallrye.mutiny.Uni;
import jakarta.inject.Singleton;

/**
 * Finds the account of someone whom the provider vouches for, or opens one. A name or an address never leads to an
 * account that exists: at many providers people choose their own.
 */
@Singleton
public class ResolveOidcAccount {

    private final Identities identities;
    private final Accounts accounts;
    private final SyncProviderAccounts sync;
    private final Sessions sessions;
    private final Tokens tokens;
    private final Transactions transactions;

    public ResolveOidcAccount(
            Identities identities,
            Accounts accounts,
            SyncProviderAccounts sync,
            Sessions sessions,
            Tokens tokens,
            Transactions transactions) {
        this.identities = identities;
        this.accounts = accounts;
        this.sync = sync;
        this.sessions = sessions;
        this.tokens = tokens;
        this.transactions = transactions;
    }

    /** A token that was seen before costs two reads and no write. */
    Uni<Account> resolve(OidcClaims claims) {
        if (claims.roles().isEmpty()) {
            return revokeAccess(claims).replaceWith(Uni.createFrom().failure(noRole()));
        }
        return identities.find(claims.identity()).chain(found -> {
            if (found.isEmpty()) {
                return sync(claims);
            }
            return ownerOf(found.get())
                    .chain(account -> isNewer(claims, found.get(), account) ? sync(claims) : Unis.just(account));
        });
    }

    /** An account cannot be without a role, so one that has lost its last loses its sessions and tokens. */
    private Uni<Void> revokeAccess(OidcClaims claims) {
        return transactions.atomically(() -> identities
                .lock(claims.identity())
                .chain(found -> found.filter(linked -> !linked.assertedAt().isAfter(claims.issuedAt()))
                        .map(linked -> revokeAccess(claims, linked.owner()))
                        .orElseGet(Unis::done)));
    }

    private Uni<Void> revokeAccess(OidcClaims claims, Username owner) {
        return identities
                .put(claims.identity(), new Identities.LinkedAccount(owner, claims.issuedAt()))
                .chain(() -> sessions.removeAllOf(owner))
                .chain(() -> tokens.of(owner))
                .chain(owned -> Unis.forEachInOrder(owned, token -> tokens.revoke(token, claims.issuedAt())));
    }

    /** An older token, still in use somewhere, must not bring back roles that a newer one has taken away. */
    private static boolean isNewer(OidcClaims claims, Identities.LinkedAccount linked, Account account) {
        int age = claims.issuedAt().compareTo(linked.assertedAt());
        return age > 0 || (age == 0 && !claims.roles().equals(account.roles()));
    }

    private Uni<Account> sync(OidcClaims claims) {
        return transactions.atomically(() -> identities.lock(claims.identity()).chain(found -> {
            if (found.filter(linked -> linked.assertedAt().isAfter(claims.issuedAt()))
                    .isPresent()) {
                return ownerOf(found.get());
            }
            return found.map(linked -> sync.change(linked.owner(), claims.email(), claims.roles()))
                    .orElseGet(() -> create(claims))
                    .call(account -> identities.put(
                            claims.identity(), new Identities.LinkedAccount(account.username(), claims.issuedAt())));
        }));
    }

    private Uni<Account> create(OidcClaims claims) {
        Account first = claims.newAccount(claims.username());
        return sync.create(first).chain(created -> created ? Unis.just(first) : createWithFallbackName(claims));
    }

    private Uni<Account> createWithFallbackName(OidcClaims claims) {
        Account account = claims.newAccount(claims.fallbackUsername());
        return sync.create(account)
                .chain(created ->
                        created ? Unis.just(account) : Uni.createFrom().failure(addressTaken(account)));
    }

    private Uni<Account> ownerOf(Identities.LinkedAccount linked) {
        return accounts.find(linked.owner())
                .map(found -> found.filter(Account::open)
                        .orElseThrow(() -> Refusal.forbidden("Your account in Galley is closed")));
    }

    private static Refusal noRole() {
        return Refusal.forbidden(
                "Your organization has given you no role in Galley: the claim that galley.oidc.roles-claim names holds none");
    }

    private static Refusal addressTaken(Account account) {
        return new Refusal(
                Refusal.Kind.ALREADY_EXISTS,
                "Another account has the address " + account.email().value()
                        + ". An admin must first give that one another address");
    }
}
