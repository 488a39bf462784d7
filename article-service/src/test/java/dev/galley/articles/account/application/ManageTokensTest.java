package dev.galley.articles.account.application;

import static dev.galley.articles.account.domain.Role.REVIEWER;
import static dev.galley.articles.fixture.Outcomes.assertRefused;
import static dev.galley.articles.fixture.Outcomes.await;
import static dev.galley.articles.input.domain.Refusal.Kind.FORBIDDEN;
import static dev.galley.articles.input.domain.Refusal.Kind.NOT_FOUND;
import static dev.galley.articles.input.domain.Refusal.Kind.UNAUTHENTICATED;
import static dev.galley.articles.input.domain.Refusal.Kind.WRONG_STATE;
import static org.assertj.core.api.Assertions.assertThat;

import dev.galley.articles.account.domain.TokenSecret;
import dev.galley.articles.fixture.UseCaseTest;
import java.util.Set;
import org.junit.jupiter.api.Test;

class ManageTokensTest extends UseCaseTest {

    private final ManageTokens tokens = galley.get(ManageTokens.class);
    private final AuthenticateToken authenticate = galley.get(AuthenticateToken.class);
    private final ManageTokens.Issued issued = await(tokens.issue(author, author.username(), "script"));

    @Test
    void aTokenStandsForItsOwnerUntilItIsRevoked() {
        assertThat(await(authenticate.callerFor(issued.secret()))).isEqualTo(author);
        assertThat(await(tokens.list(author, author.username()))).containsExactly(issued.token());

        await(tokens.revoke(author, author.username(), issued.token().id()));

        assertRefused(UNAUTHENTICATED, () -> authenticate.callerFor(issued.secret()));
        assertThat(await(tokens.list(author, author.username()))).isEmpty();
    }

    @Test
    void aTokenHasTheRolesThatItsOwnerHasNow() {
        await(database.accounts.update(author.user().change(author.user().email(), Set.of(REVIEWER))));

        assertThat(await(authenticate.callerFor(issued.secret())).user().roles())
                .containsExactly(REVIEWER);
    }

    @Test
    void onlyAnAdminManagesAnothersTokens() {
        assertRefused(FORBIDDEN, () -> tokens.issue(editor, author.username(), "theirs"));
        assertRefused(FORBIDDEN, () -> tokens.list(editor, author.username()));
        assertRefused(
                FORBIDDEN,
                () -> tokens.revoke(editor, author.username(), issued.token().id()));

        TokenSecret fromAdmin =
                await(tokens.issue(admin, author.username(), "theirs")).secret();
        assertThat(await(authenticate.callerFor(fromAdmin)).username()).isEqualTo(author.username());
    }

    @Test
    void aTokenCannotBeRevokedThroughAnotherAccount() {
        assertRefused(
                NOT_FOUND,
                () -> tokens.revoke(editor, editor.username(), issued.token().id()));

        assertThat(await(authenticate.callerFor(issued.secret()))).isEqualTo(author);
    }

    @Test
    void aClosedAccountLosesItsTokensAndGetsNoNewOne() {
        closeAccountOf(author);

        assertRefused(UNAUTHENTICATED, () -> authenticate.callerFor(issued.secret()));
        assertRefused(WRONG_STATE, () -> tokens.issue(admin, author.username(), "late"));
    }
}
