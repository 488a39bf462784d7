package dev.galley.articles.account.application;

import static dev.galley.articles.account.domain.Role.ADMIN;
import static dev.galley.articles.fixture.Outcomes.await;
import static dev.galley.events.EventType.USER_CREATED;
import static org.assertj.core.api.Assertions.assertThat;

import dev.galley.articles.account.domain.Caller;
import dev.galley.articles.account.domain.Token;
import dev.galley.articles.account.domain.TokenSecret;
import dev.galley.articles.crypto.domain.Digest;
import dev.galley.articles.fixture.InMemoryGalley;
import dev.galley.articles.input.domain.EmailAddress;
import java.util.List;
import org.junit.jupiter.api.Test;

class CreateFirstAdminTest {

    private final InMemoryGalley galley = new InMemoryGalley();
    private final TokenSecret older = TokenSecret.generate();
    private final TokenSecret newer = TokenSecret.generate();

    @Test
    void theFirstStartCreatesTheAdminAndLaterOnesDoNot() {
        startWith(older, older);

        assertThat(await(galley.get(AuthenticateToken.class).callerFor(older))
                        .user()
                        .roles())
                .containsExactly(ADMIN);
        assertThat(galley.database.outbox.types()).containsExactly(USER_CREATED);
    }

    @Test
    void aNewValueRevokesTheOld() {
        startWith(older, older, newer);

        assertThat(validHashes()).containsExactly(newer.hash());
    }

    @Test
    void aReplicaThatStillHasTheOldValueLeavesTheNewOneWorking() {
        startWith(older, newer, older);

        assertThat(validHashes()).containsExactly(newer.hash());
    }

    @Test
    void aTokenThatTheAdminIssuedOutlastsANewValue() {
        startWith(older);
        Caller admin = await(galley.get(AuthenticateToken.class).callerFor(older));
        TokenSecret issued = await(galley.get(ManageTokens.class).issue(admin, admin.username(), "script"))
                .secret();

        startWith(newer);

        assertThat(validHashes()).containsExactlyInAnyOrder(issued.hash(), newer.hash());
    }

    private void startWith(TokenSecret... values) {
        for (TokenSecret value : values) {
            await(galley.get(CreateFirstAdmin.class).ensure(new EmailAddress("admin@example.org"), value));
        }
    }

    private List<Digest> validHashes() {
        return await(galley.database.tokens.of(CreateFirstAdmin.ADMIN)).stream()
                .map(Token::hash)
                .toList();
    }
}
