package dev.galley.articles.account.application;

import dev.galley.articles.account.domain.Account;
import dev.galley.articles.account.domain.Makers;
import dev.galley.articles.account.domain.Role;
import dev.galley.articles.account.domain.Token;
import dev.galley.articles.account.domain.TokenSecret;
import dev.galley.articles.account.domain.Username;
import dev.galley.articles.async.application.Unis;
import dev.galley.articles.database.application.Transactions;
import dev.galley.articles.input.domain.EmailAddress;
import io.smallrye.mutiny.Uni;
import jakarta.inject.Singleton;
import java.time.Clock;
import java.util.List;
import java.util.Set;
import java.util.UUID;
import java.util.function.Predicate;

/** Gives a new system its first account, and keeps that account's token equal to the one in the settings. */
@Singleton
public class CreateFirstAdmin {

    public static final Username ADMIN = new Username("admin");
    private static final String TOKEN_NAME = "galley.admin.token";

    private final ManageAccounts accounts;
    private final Tokens tokens;
    private final Transactions transactions;
    private final Clock clock;

    public CreateFirstAdmin(ManageAccounts accounts, Tokens tokens, Transactions transactions, Clock clock) {
        this.accounts = accounts;
        this.tokens = tokens;
        this.transactions = transactions;
        this.clock = clock;
    }

    public Uni<Void> ensure(EmailAddress email, TokenSecret secret) {
        Token configured = new Token(UUID.randomUUID(), ADMIN, TOKEN_NAME, secret.hash(), clock.instant(), Makers.NONE);
        return transactions.atomically(() -> accounts.addIfFree(Account.create(ADMIN, email, Set.of(Role.ADMIN)))
                .chain(() -> tokens.add(configured))
                .chain(() -> tokens.of(ADMIN))
                .chain(live -> Unis.forEachInOrder(
                        replacedBy(configured, live), token -> tokens.revoke(token, clock.instant()))));
    }

    /** A replica that starts with a revoked value, as in a rollback, must not end the one that works. */
    private static List<Token> replacedBy(Token configured, List<Token> live) {
        Predicate<Token> same = token -> token.hash().equals(configured.hash());
        return live.stream().noneMatch(same)
                ? List.of()
                : live.stream()
                        .filter(same.negate())
                        .filter(token -> token.name().equals(TOKEN_NAME))
                        .toList();
    }
}
