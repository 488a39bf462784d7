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
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;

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
        return identities
                .find(claims.identity())
                .chain(found -> found.isEmpty()
                        ? sync(claims)
                        : personBehind(found)
                                .chain(person ->
                                        person.isInStepWith(claims) ? Unis.just(person.account()) : sync(claims)));
    }

    /** An account cannot be without a role, so one that has lost its last loses its sessions and tokens. */
    private Uni<Void> revokeAccess(OidcClaims claims) {
        return transactions.atomically(() -> identities
                .lock(claims.identity())
                .chain(found -> Unis.forEachInOrder(
                        found,
                        linked -> linked.assertedAt().isAfter(claims.issuedAt())
                                ? Unis.done()
                                : revokeAccess(claims, linked.owner()))));
    }

    private Uni<Void> revokeAccess(OidcClaims claims, Username owner) {
        return identities
                .put(claims.identity(), owner, claims.issuedAt())
                .chain(() -> sessions.removeAllOf(owner))
                .chain(() -> tokens.of(owner))
                .chain(owned -> Unis.forEachInOrder(owned, token -> tokens.revoke(token, claims.issuedAt())));
    }

    private Uni<Account> sync(OidcClaims claims) {
        return transactions.atomically(() -> identities
                .lock(claims.identity())
                .chain(found -> found.isEmpty()
                        ? create(claims)
                                .call(account ->
                                        identities.put(claims.identity(), account.username(), claims.issuedAt()))
                        : update(claims, found)));
    }

    /** Each of the person's accounts learns the user id and the others' names. Only the one in use follows the claims. */
    private Uni<Account> update(OidcClaims claims, List<Identities.LinkedAccount> found) {
        return personBehind(found)
                .call(person -> sync.link(person.accounts()))
                .call(() -> Unis.forEachInOrder(
                        found, linked -> identities.put(claims.identity(), linked.owner(), linked.assertedAt())))
                .chain(person -> follow(claims, person.linked()));
    }

    private Uni<Account> follow(OidcClaims claims, Identities.LinkedAccount linked) {
        return linked.assertedAt().isAfter(claims.issuedAt())
                ? accounts.find(linked.owner()).map(Optional::orElseThrow)
                : sync.change(linked.owner(), claims.email(), claims.roles())
                        .call(() -> identities.put(claims.identity(), linked.owner(), claims.issuedAt()));
    }

    private Uni<Account> create(OidcClaims claims) {
        return sync.create(claims.newAccount(claims.username()))
                .chain(created -> created.map(Unis::just).orElseGet(() -> createWithFallbackName(claims)));
    }

    private Uni<Account> createWithFallbackName(OidcClaims claims) {
        Account account = claims.newAccount(claims.fallbackUsername());
        return sync.create(account).map(created -> created.orElseThrow(() -> addressTaken(account)));
    }

    private Uni<KnownPerson> personBehind(List<Identities.LinkedAccount> found) {
        return accounts.findAll(
                        found.stream().map(Identities.LinkedAccount::owner).collect(Collectors.toSet()))
                .map(all -> KnownPerson.of(found, all));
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
