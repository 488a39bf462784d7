package dev.galley.articles.account.application;

import dev.galley.articles.account.domain.Account;
import dev.galley.articles.account.domain.Caller;
import dev.galley.articles.account.domain.Token;
import dev.galley.articles.account.domain.TokenSecret;
import dev.galley.articles.account.domain.Username;
import dev.galley.articles.database.application.Transactions;
import dev.galley.articles.input.domain.Refusal;
import dev.galley.events.EventType;
import io.smallrye.mutiny.Uni;
import jakarta.inject.Singleton;
import java.time.Clock;
import java.util.List;
import java.util.UUID;

/** Issues and revokes tokens: a user's own, or anyone's for an admin. */
@Singleton
public class ManageTokens {

    /** A token at the only moment its secret is known. */
    public record Issued(Token token, TokenSecret secret) {}

    private final ManageAccounts accounts;
    private final Tokens tokens;
    private final Transactions transactions;
    private final Clock clock;

    public ManageTokens(ManageAccounts accounts, Tokens tokens, Transactions transactions, Clock clock) {
        this.accounts = accounts;
        this.tokens = tokens;
        this.transactions = transactions;
        this.clock = clock;
    }

    public Uni<Issued> issue(Caller caller, Username username, String name) {
        return transactions.atomically(() -> accounts.lock(caller, username)
                .invoke(Account::requireOpen)
                .chain(owner -> {
                    TokenSecret secret = TokenSecret.generate();
                    Token token = new Token(
                            UUID.randomUUID(),
                            owner.username(),
                            name,
                            secret.hash(),
                            clock.instant(),
                            caller.makersFor(username));
                    return tokens.add(token)
                            .chain(() -> accounts.announceCredential(EventType.USER_TOKEN_ISSUED, caller, owner))
                            .replaceWith(new Issued(token, secret));
                }));
    }

    public Uni<List<Token>> list(Caller caller, Username username) {
        return accounts.get(caller, username).chain(owner -> tokens.of(owner.username()));
    }

    public Uni<Void> revoke(Caller caller, Username username, UUID id) {
        return transactions.atomically(() -> list(caller, username)
                .map(owned -> owned.stream()
                        .filter(token -> token.id().equals(id))
                        .findFirst()
                        .orElseThrow(() -> Refusal.notFound("token")))
                .chain(token -> tokens.revoke(token, clock.instant())));
    }
}
