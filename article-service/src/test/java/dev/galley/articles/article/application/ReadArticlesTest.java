package dev.galley.articles.article.application;

import static dev.galley.articles.article.domain.Status.PUBLISHED;
import static dev.galley.articles.fixture.Outcomes.assertRefused;
import static dev.galley.articles.fixture.Outcomes.await;
import static dev.galley.articles.input.domain.Refusal.Kind.NOT_FOUND;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.entry;

import dev.galley.articles.account.domain.Caller;
import dev.galley.articles.article.domain.ArticleId;
import dev.galley.articles.article.domain.Status;
import dev.galley.articles.article.domain.VersionedArticle;
import dev.galley.articles.fixture.UseCaseTest;
import dev.galley.articles.input.domain.Refusal;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ReadArticlesTest extends UseCaseTest {

    private final ReadArticles articles = galley.get(ReadArticles.class);

    @ParameterizedTest
    @CsvSource({
        "DRAFT, false, false",
        "REVIEW, true, false",
        "REVIEWED, true, false",
        "SCHEDULED, true, false",
        "PUBLISHED, true, true",
        "RETRACTED, true, true"
    })
    void whoSeesAnArticleDependsOnItsState(Status status, boolean reviewers, boolean everyone) {
        ArticleId id = articleIn(status);

        assertThat(List.of(author, editor, admin)).allMatch(caller -> sees(caller, id));
        assertThat(sees(reviewer, id)).isEqualTo(reviewers);
        assertThat(sees(otherAuthor, id)).isEqualTo(everyone);
        assertThat(sees(Caller.PUBLIC, id)).isEqualTo(everyone);
    }

    @Test
    void aHiddenArticleIsRefusedInTheSameWordsAsAMissingOne() {
        assertThat(List.of(draft(), ArticleId.random()))
                .allSatisfy(id -> assertRefused(NOT_FOUND, () -> articles.get(otherAuthor, id))
                        .hasMessage("There is no article with this id"));
    }

    @Test
    void usersGetTheAddressesOfAuthorAndReviewerAndThePublicGetsNone() {
        List<VersionedArticle> shown = List.of(versioned(articleIn(PUBLISHED)));

        assertThat(await(articles.addressesIn(author, shown)))
                .containsOnly(
                        entry(author.username(), author.user().email()),
                        entry(reviewer.username(), reviewer.user().email()));
        assertThat(await(articles.addressesIn(Caller.PUBLIC, shown))).isEmpty();
    }

    private boolean sees(Caller caller, ArticleId id) {
        return await(articles.get(caller, id)
                .replaceWith(true)
                .onFailure(failure -> Refusal.is(failure, NOT_FOUND))
                .recoverWithItem(false));
    }
}
