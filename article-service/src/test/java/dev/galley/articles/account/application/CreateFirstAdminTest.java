package dev.galley.articles.account.application;

import static org.assertj.core.api.Assertions.assertThat;

import dev.galley.articles.account.domain.Account;
import dev.galley.articles.account.domain.Token;
import dev.galley.articles.account.domain.TokenSecret;
import dev.galley.articles.account.domain.Username;
import dev.galley.articles.async.application.Unis;
import dev.galley.articles.crypto.domain.Digest;
import dev.galley.articles.fixture.InMemoryAccounts;
import dev.galley.articles.fixture.NoTransactions;
import dev.galley.articles.input.domain.EmailAddress;
import io.smallrye.mutiny.Uni;
import java.time.Clock;
import java.time.Instant;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.junit.jupiter.api.Test;

class CreateFirstAdminTest {
    private final TokenSecret older = TokenSecret.generate();
    private final TokenSecret newer = TokenSecret.generate();
    private final KeptTokens tokens = new KeptTokens();
    private final CreateFirstAdmin admit = new CreateFirstAdmin(
            new ManageAccounts(new InMemoryAccounts(), events -> Unis.done(), new NoTransactions(), Clock.systemUTC()),
            tokens,
            new NoTransactions(),
            Clock.systemUTC());

    @Test
    void aNewValueRevokesTheOld() {
        startWith(older, older, newer);

        assertThat(tokens.live.keySet()).containsExactly(newer.hash());
    }

    @Test
    void aReplicaThatStillHasTheOldValueLeavesTheNewOneWorking() {
        startWith(older, newer, older);

        assertThat(tokens.live.keySet()).containsExactly(newer.hash());
    }

    private void startWith(TokenSecret... values) {
        for (TokenSecret value : values) {
            admit.ensure(new EmailAddress("admin@example.org"), value).await().indefinitely();
        }
    }

    private static final class KeptTokens implements Tokens {
        final Set<Digest> known = new HashSet<>();
        final Map<Digest, Token> live = new LinkedHashMap<>();

        @Override
        public Uni<Void> add(Token token) {
            if (known.add(token.hash())) {
                live.put(token.hash(), token);
            }
            return Unis.done();
        }

        @Override
        public Uni<Optional<Account>> ownerOf(Digest hash) {
            throw new UnsupportedOperationException();
        }

        @Override
        public Uni<List<Token>> of(Username owner) {
            return Unis.just(List.copyOf(live.values()));
        }

        @Override
        public Uni<Void> revoke(Token token, Instant now) {
            live.remove(token.hash());
            return Unis.done();
        }
    }
}
