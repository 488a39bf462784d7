package dev.galley.articles.signin.application;

import static dev.galley.articles.account.domain.Role.AUTHOR;
import static dev.galley.articles.account.domain.Role.REVIEWER;
import static dev.galley.articles.article.domain.Action.APPROVE;
import static dev.galley.articles.article.domain.Action.SUBMIT;
import static dev.galley.articles.article.domain.Status.REVIEW;
import static dev.galley.articles.fixture.Outcomes.assertRefused;
import static dev.galley.articles.fixture.Outcomes.await;
import static dev.galley.articles.input.domain.Refusal.Kind.SELF_APPROVAL;
import static org.assertj.core.api.Assertions.assertThat;

import dev.galley.articles.account.application.ManageAccounts;
import dev.galley.articles.account.domain.Caller;
import dev.galley.articles.article.domain.ArticleId;
import dev.galley.articles.handover.application.HandOver;
import dev.galley.articles.input.domain.EmailAddress;
import dev.galley.articles.signin.domain.OidcClaims;
import dev.galley.articles.signin.domain.OidcIdentity;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** A person who has several subjects, or who had a password before. */
class OnePersonAtTheProviderTest extends SignInUseCaseTest {

    @ParameterizedTest
    @CsvSource({"okta-id, ada@example.org, okta-id", "subject-for-pages, subject-for-api, entra-oid"})
    void twoSubjectsWithOneUserIdAreOneAccount(String inIdToken, String inAccessToken, String userId) {
        assertThat(call(inAccessToken, userId).username())
                .isEqualTo(call(inIdToken, userId).username());
    }

    @Test
    void anAccountFromBeforeTheUserIdIsKeptAndFoundByTheOtherSubjectToo() {
        Caller before = call("pages", "pages");

        assertThat(call("pages", "oid")).isEqualTo(before);
        assertThat(call("api", "oid")).isEqualTo(before);
        assertThat(call("pages", "pages")).isEqualTo(before);
    }

    @Test
    void twoAccountsFromBeforeBothWorkButCannotApproveEachOthersWorkUntilAHandOverMakesThemOne() {
        Caller pages = call("pages", "pages");
        Caller api = call("api", "api");
        ArticleId byPages = submittedBy(pages);
        ArticleId byApi = submittedBy(api);

        assertThat(List.of(call("pages", "oid"), call("api", "oid")))
                .map(Caller::username)
                .containsExactly(pages.username(), api.username());
        assertRefused(SELF_APPROVAL, () -> perform(call("api", "oid"), APPROVE, byPages));
        assertRefused(SELF_APPROVAL, () -> perform(call("pages", "oid"), APPROVE, byApi));

        await(galley.get(HandOver.class).handOver(admin, api.username(), pages.username()));
        assertThat(call("api", "oid").username()).isEqualTo(pages.username());
    }

    @Test
    void whoeverTakesTheAddressThatAnAdminFreedCannotApproveThatAccountsWork() {
        ArticleId id = articleIn(REVIEW);
        await(galley.get(ManageAccounts.class)
                .change(admin, author.username(), Optional.of(new EmailAddress("old@example.org")), Optional.empty()));

        Caller moved = call(
                new OidcIdentity("https://id.example.org", "new"),
                Optional.of(author.user().email()));

        assertRefused(SELF_APPROVAL, () -> perform(moved, APPROVE, id)).hasMessageContaining("author counts as yours");
        assertThat(accountOf(author).otherAccounts()).containsExactly(moved.username());
    }

    private ArticleId submittedBy(Caller writer) {
        return await(perform(writer, SUBMIT, draftBy(writer))).id();
    }

    private Caller call(String subject, String userId) {
        return call(new OidcIdentity("https://id.example.org", subject, userId), Optional.empty());
    }

    private Caller call(OidcIdentity identity, Optional<EmailAddress> email) {
        return await(
                callWithTokenFor(new OidcClaims(identity, clock.instant(), "ada", email, Set.of(AUTHOR, REVIEWER))));
    }
}
