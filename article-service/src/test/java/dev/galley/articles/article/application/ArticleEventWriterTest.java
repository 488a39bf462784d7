package dev.galley.articles.article.application;

import static dev.galley.articles.account.domain.Role.EDITOR;
import static dev.galley.articles.account.domain.Role.REVIEWER;
import static dev.galley.articles.article.domain.Action.WITHDRAW;
import static dev.galley.articles.article.domain.Status.REVIEW;
import static dev.galley.articles.article.domain.Status.REVIEWED;
import static dev.galley.articles.article.domain.Status.SCHEDULED;
import static dev.galley.articles.fixture.Outcomes.await;
import static dev.galley.events.EventType.ARTICLE_APPROVED;
import static dev.galley.events.EventType.ARTICLE_COMMENTED;
import static dev.galley.events.EventType.ARTICLE_SCHEDULED;
import static dev.galley.events.EventType.ARTICLE_SUBMITTED;
import static org.assertj.core.api.Assertions.assertThat;

import dev.galley.articles.account.domain.Caller;
import dev.galley.articles.article.domain.ArticleId;
import dev.galley.articles.fixture.UseCaseTest;
import dev.galley.events.ArticleEvent;
import dev.galley.events.Person;
import java.util.List;
import org.junit.jupiter.api.Test;

class ArticleEventWriterTest extends UseCaseTest {

    @Test
    void aSubmissionNamesTheReviewersWhoMayApproveIt() {
        Caller coEditor = user("co-editor", EDITOR, REVIEWER);
        closeAccountOf(user("left", REVIEWER));
        ArticleId id = draft();
        await(edit(coEditor, id, "Prices fell"));

        advanceTo(REVIEW, id);

        assertThat(outbox.only(ARTICLE_SUBMITTED, ArticleEvent.class).reviewers())
                .map(Person::username)
                .containsExactly("reviewer");
    }

    @Test
    void anApprovalNamesTheEditorsAndTheAdmins() {
        articleIn(REVIEWED);

        assertThat(outbox.only(ARTICLE_APPROVED, ArticleEvent.class).editors())
                .map(Person::username)
                .containsExactly("editor", "admin");
    }

    @Test
    void aCommentNamesThoseWhoTookPartAndStillHaveAccess() {
        ArticleId id = articleIn(REVIEWED);

        await(comment(editor, id, "Soon"));
        await(perform(author, WITHDRAW, id));
        await(comment(editor, id, "Why?"));

        assertThat(outbox.all(ARTICLE_COMMENTED, ArticleEvent.class))
                .map(event ->
                        event.participants().stream().map(Person::username).toList())
                .containsExactly(List.of("author", "reviewer", "editor"), List.of("author", "editor"));
    }

    @Test
    void anEventHasTheDateTheDigestAndTheHeadOfTheHistoryButNotTheContent() {
        ArticleId id = articleIn(SCHEDULED);

        assertThat(outbox.only(ARTICLE_SCHEDULED, ArticleEvent.class))
                .returns(EMBARGO, ArticleEvent::publicationDate)
                .returns(article(id).manuscript().digest().hex(), ArticleEvent::digest)
                .returns(lastEntryOf(id).hash(), ArticleEvent::historyHead);
        assertThat(outbox.events().toString()).contains("Figures").doesNotContain("Prices rose");
    }
}
