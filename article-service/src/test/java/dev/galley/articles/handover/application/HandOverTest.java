package dev.galley.articles.handover.application;

import static dev.galley.articles.account.domain.Role.AUTHOR;
import static dev.galley.articles.article.domain.Action.APPROVE;
import static dev.galley.articles.article.domain.Status.PUBLISHED;
import static dev.galley.articles.article.domain.Status.REVIEW;
import static dev.galley.articles.fixture.Outcomes.assertRefused;
import static dev.galley.articles.fixture.Outcomes.await;
import static dev.galley.articles.input.domain.Refusal.Kind.FORBIDDEN;
import static dev.galley.articles.input.domain.Refusal.Kind.INVALID_FIELD;
import static dev.galley.articles.input.domain.Refusal.Kind.SELF_APPROVAL;
import static dev.galley.articles.input.domain.Refusal.Kind.WRONG_STATE;
import static dev.galley.events.EventType.ARTICLE_COMMENTED;
import static dev.galley.events.EventType.ARTICLE_HANDED_OVER;
import static dev.galley.events.EventType.USER_CLOSED;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.entry;

import dev.galley.articles.account.domain.Caller;
import dev.galley.articles.account.domain.Username;
import dev.galley.articles.article.domain.ArticleId;
import dev.galley.articles.file.domain.ArticleFile;
import dev.galley.articles.fixture.FileUseCaseTest;
import dev.galley.events.ArticleEvent;
import dev.galley.events.Person;
import io.smallrye.mutiny.Uni;
import java.util.List;
import org.junit.jupiter.api.Test;

class HandOverTest extends FileUseCaseTest {

    private final HandOver handOver = galley.get(HandOver.class);

    @Test
    void theSuccessorGetsEveryArticleAndFileAndTheAccountIsClosed() {
        ArticleId draft = draft();
        ArticleId published = articleIn(PUBLISHED);
        ArticleId untouched = draftBy(user("third", AUTHOR));
        ArticleFile file = upload(draft);
        outbox.clear();

        assertThat(await(handOverTo(otherAuthor)).articles()).isEqualTo(2);

        assertThat(List.of(draft, published, untouched))
                .map(id -> article(id).owner().value())
                .containsExactly("other-author", "other-author", "third");
        assertThat(article(published).status()).isEqualTo(PUBLISHED);
        assertThat(await(database.files.find(file.id())).orElseThrow().uploader())
                .isEqualTo(otherAuthor.username());
        assertThat(accountOf(author).open()).isFalse();
        assertThat(outbox.types()).containsExactly(ARTICLE_HANDED_OVER, ARTICLE_HANDED_OVER, USER_CLOSED);
    }

    @Test
    void theHistoryNamesBothOwnersAndTheAdminDoesNotBecomeAParticipant() {
        ArticleId id = draft();

        await(handOverTo(otherAuthor));
        assertThat(lastEntryOf(id).details()).contains(entry("from", "author"), entry("to", "other-author"));

        await(comment(editor, id, "Welcome"));
        assertThat(outbox.only(ARTICLE_COMMENTED, ArticleEvent.class).participants())
                .map(Person::username)
                .containsExactly("other-author", "editor");
    }

    @Test
    void aReviewerWhoTakesAnArticleOverCannotApproveIt() {
        ArticleId id = articleIn(REVIEW);

        await(handOverTo(reviewer));

        assertRefused(SELF_APPROVAL, () -> perform(reviewer, APPROVE, id));
    }

    @Test
    void theSuccessorMustBeAnotherUserWithAnOpenAccount() {
        closeAccountOf(otherAuthor);

        assertRefused(INVALID_FIELD, () -> handOverTo(author));
        assertRefused(INVALID_FIELD, () -> handOverTo(otherAuthor));
        assertRefused(INVALID_FIELD, () -> handOver.handOver(admin, author.username(), new Username("nobody")));
        assertThat(accountOf(author).open()).isTrue();
    }

    @Test
    void onlyAnAdminHandsOverAndNeverTheirOwnAccount() {
        assertRefused(FORBIDDEN, () -> handOver.handOver(editor, author.username(), editor.username()));
        assertRefused(FORBIDDEN, () -> handOver.handOver(admin, admin.username(), editor.username()));
    }

    @Test
    void anAccountIsHandedOverOnlyOnce() {
        await(handOverTo(otherAuthor));

        assertRefused(WRONG_STATE, () -> handOverTo(editor));
    }

    private Uni<HandOver.Outcome> handOverTo(Caller successor) {
        return handOver.handOver(admin, author.username(), successor.username());
    }
}
