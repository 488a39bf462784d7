package dev.galley.articles.signin.application;

import dev.galley.articles.account.application.Accounts;
import dev.galley.articles.account.application.MirrorAccounts;
import dev.galley.articles.account.application.Tokens;
import dev.galley.articles.account.domain.Account;
import dev.galley.articles.common.application.Chains;
import dev.galley.articles.common.application.Transactions;
import dev.galley.articles.common.domain.Refusal;
import dev.galley.articles.signin.domain.Testimony;
import io.smallrye.mutiny.Uni;
import jakarta.inject.Singleton;

/**
 * Finds the account of someone whom the provider vouches for, or opens one. A name or an address never leads to an
 * account that exists: at many providers people choose their own.
 */
@Singleton
public class Recognize {

    private final Identities identities;
    private final Accounts accounts;
    private final MirrorAccounts mirror;
    private final Sessions sessions;
    private final Tokens tokens;
    private final Transactions transactions;

    public Recognize(
            Identities identities,
            Accounts accounts,
            MirrorAccounts mirror,
            Sessions sessions,
            Tokens tokens,
            Transactions transactions) {
        this.identities = identities;
        this.accounts = accounts;
        this.mirror = mirror;
        this.sessions = sessions;
        this.tokens = tokens;
        this.transactions = transactions;
    }

    /** A token that was seen before costs two reads and no write. */
    Uni<Account> by(Testimony testimony) {
        if (testimony.roles().isEmpty()) {
            return dismiss(testimony)
                    .replaceWith(
                            Uni.createFrom()
                                    .failure(
                                            Refusal.forbidden(
                                                    "Your organization has given you no role in Galley: the claim that galley.oidc.roles-claim names holds none")));
        }
        return identities.find(testimony.identity()).chain(found -> {
            if (found.isEmpty()) {
                return record(testimony);
            }
            return ownerOf(found.get())
                    .chain(account ->
                            isNews(testimony, found.get(), account) ? record(testimony) : Chains.just(account));
        });
    }

    /** An account cannot be without a role, so one that has lost its last loses its sessions and tokens. */
    private Uni<Void> dismiss(Testimony testimony) {
        return transactions.atomically(() -> identities
                .lock(testimony.identity())
                .chain(found -> found.filter(bond -> !bond.assertedAt().isAfter(testimony.issuedAt()))
                        .map(bond -> identities
                                .put(testimony.identity(), new Identities.Bond(bond.owner(), testimony.issuedAt()))
                                .chain(() -> sessions.removeAllOf(bond.owner()))
                                .chain(() -> tokens.of(bond.owner()))
                                .chain(owned ->
                                        Chains.inTurn(owned, token -> tokens.revoke(token, testimony.issuedAt()))))
                        .orElseGet(Chains::done)));
    }

    /** An older token, still in use somewhere, must not bring back roles that a newer one has taken away. */
    private static boolean isNews(Testimony testimony, Identities.Bond bond, Account account) {
        int age = testimony.issuedAt().compareTo(bond.assertedAt());
        return age > 0 || (age == 0 && !testimony.roles().equals(account.roles()));
    }

    private Uni<Account> record(Testimony testimony) {
        return transactions.atomically(() -> identities
                .lock(testimony.identity())
                .chain(found -> {
                    if (found.filter(bond -> bond.assertedAt().isAfter(testimony.issuedAt()))
                            .isPresent()) {
                        return ownerOf(found.get());
                    }
                    return found.map(bond -> mirror.change(bond.owner(), testimony.email(), testimony.roles()))
                            .orElseGet(() -> open(testimony))
                            .call(account -> identities.put(
                                    testimony.identity(),
                                    new Identities.Bond(account.username(), testimony.issuedAt())));
                }));
    }

    private Uni<Account> open(Testimony testimony) {
        Account first = testimony.newAccount(testimony.username());
        Account spare = testimony.newAccount(testimony.spareUsername());
        return mirror.open(first)
                .chain(opened -> opened
                        ? Chains.just(first)
                        : mirror.open(spare).map(openedSpare -> {
                            if (!openedSpare) {
                                throw new Refusal(
                                        Refusal.Kind.ALREADY_EXISTS,
                                        "Another account has the address "
                                                + spare.email().value()
                                                + ". An admin must first give that one another address");
                            }
                            return spare;
                        }));
    }

    private Uni<Account> ownerOf(Identities.Bond bond) {
        return accounts.find(bond.owner())
                .map(found -> found.filter(Account::open)
                        .orElseThrow(() -> Refusal.forbidden("Your account in Galley is closed")));
    }
}
