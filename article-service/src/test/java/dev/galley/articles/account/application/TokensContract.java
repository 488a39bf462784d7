package dev.galley.articles.account.application;

import static dev.galley.articles.account.domain.Role.AUTHOR;
import static dev.galley.articles.fixture.Examples.LATER;
import static dev.galley.articles.fixture.Examples.MAKERS;
import static dev.galley.articles.fixture.Examples.NOW;
import static dev.galley.articles.fixture.TestEventLoop.run;
import static org.assertj.core.api.Assertions.assertThat;

import dev.galley.articles.account.domain.Account;
import dev.galley.articles.account.domain.Caller;
import dev.galley.articles.account.domain.Makers;
import dev.galley.articles.account.domain.Token;
import dev.galley.articles.account.domain.TokenSecret;
import dev.galley.articles.account.domain.Username;
import dev.galley.articles.fixture.StoredExamples;
import java.time.Instant;
import java.util.UUID;
import org.junit.jupiter.api.Test;

public abstract class TokensContract {

    private final Tokens tokens;
    private final StoredExamples stored;

    protected TokensContract(Tokens tokens, StoredExamples stored) {
        this.tokens = tokens;
        this.stored = stored;
    }

    @Test
    void aTokenLeadsToItsOwnerAndMakersUntilTheAccountCloses() {
        Account owner = stored.account(AUTHOR);
        Token token = add(owner.username(), NOW);

        assertThat(run(tokens.callerWith(token.hash()))).contains(Caller.of(owner, MAKERS));
        assertThat(run(tokens.callerWith(TokenSecret.generate().hash()))).isEmpty();

        run(stored.accounts().update(owner.close()));
        assertThat(run(tokens.callerWith(token.hash()))).isEmpty();
    }

    @Test
    void aUsersTokensAreListedOldestFirst() {
        Username owner = stored.username();
        Token newer = add(owner, LATER);
        Token older = add(owner, NOW);
        add(stored.username(), NOW);

        assertThat(run(tokens.of(owner))).containsExactly(older, newer);
    }

    @Test
    void aRevokedTokenStaysRevokedWhenItsHashIsAddedAgain() {
        Token token = add(stored.username(), NOW);

        run(tokens.revoke(token, LATER));
        run(tokens.add(new Token(UUID.randomUUID(), token.owner(), "again", token.hash(), LATER, Makers.NONE)));

        assertThat(run(tokens.callerWith(token.hash()))).isEmpty();
        assertThat(run(tokens.of(token.owner()))).isEmpty();
    }

    private Token add(Username owner, Instant time) {
        Token token = new Token(
                UUID.randomUUID(), owner, "script", TokenSecret.generate().hash(), time, MAKERS);
        run(tokens.add(token));
        return token;
    }
}
