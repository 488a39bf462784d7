package dev.galley.articles.article.application;

import static dev.galley.articles.fixture.Outcomes.assertRefused;
import static dev.galley.articles.fixture.Outcomes.await;
import static dev.galley.articles.input.domain.Refusal.Kind.FORBIDDEN;
import static dev.galley.articles.input.domain.Refusal.Kind.NOT_FOUND;
import static dev.galley.articles.input.domain.Refusal.Kind.STALE_VERSION;
import static dev.galley.articles.input.domain.Refusal.Kind.WRONG_STATE;
import static dev.galley.events.EventType.ARTICLE_DELETED;
import static dev.galley.events.EventType.ARTICLE_DRAFTED;
import static dev.galley.events.EventType.ARTICLE_EDITED;
import static org.assertj.core.api.Assertions.assertThat;

import dev.galley.articles.account.application.AccountEvents;
import dev.galley.articles.article.domain.Article;
import dev.galley.articles.article.domain.ArticleId;
import dev.galley.articles.article.domain.Contributors;
import dev.galley.articles.article.domain.Manuscript;
import dev.galley.articles.article.domain.Markdown;
import dev.galley.articles.article.domain.Precondition;
import dev.galley.articles.article.domain.Status;
import dev.galley.articles.article.domain.Title;
import dev.galley.articles.article.domain.VersionedArticle;
import dev.galley.articles.fixture.UseCaseTest;
import dev.galley.events.ArticleEvent;
import dev.galley.events.Person;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class WriteDraftsTest extends UseCaseTest {

    private final WriteDrafts drafts = galley.get(WriteDrafts.class);

    @Test
    void aNewDraftBelongsToItsAuthorAndIsAnnounced() {
        ArticleId id = draft();

        assertThat(article(id).owner()).isEqualTo(author.username());
        assertThat(outbox.only(ARTICLE_DRAFTED, ArticleEvent.class))
                .returns(id.value(), ArticleEvent::id)
                .returns(1L, ArticleEvent::version)
                .returns("draft", ArticleEvent::status)
                .returns(new Person("author", "author@example.org"), ArticleEvent::author);
    }

    @Test
    void onlyAnAuthorWhoseAccountIsStillOpenBeginsADraft() {
        closeAccountOf(author);

        assertRefused(FORBIDDEN, () -> drafts.create(editor, new Title("Title"), new Markdown("")));
        assertRefused(WRONG_STATE, () -> drafts.create(author, new Title("Title"), new Markdown("")));
    }

    @Test
    void anEditChangesOnlyWhatItNamesAndMakesItsEditorAContributor() {
        Article edited = await(edit(editor, draft(), "Prices fell")).article();

        assertThat(edited.manuscript())
                .isEqualTo(new Manuscript(new Title("Figures"), new Markdown("Prices fell"), List.of()));
        assertThat(edited.contributors()).isEqualTo(new Contributors(author.username(), Set.of(editor.username())));
        assertThat(outbox.only(ARTICLE_EDITED, ArticleEvent.class).actor())
                .isEqualTo(AccountEvents.person(editor.user()));
    }

    @Test
    void savingTheSameTextIsNoEdit() {
        VersionedArticle before = versioned(draft());

        assertThat(await(edit(editor, before.id(), "Prices rose"))).isEqualTo(before);
        assertThat(outbox.types()).containsExactly(ARTICLE_DRAFTED);
    }

    @Test
    void anEditOrDeletionOfAnOlderVersionIsRefused() {
        ArticleId id = draft();
        Precondition first = Precondition.oneOf(Set.of(1L));
        await(edit(editor, id, "Prices fell"));

        assertRefused(
                STALE_VERSION, () -> drafts.edit(author, id, first, Optional.of(new Title("Late")), Optional.empty()));
        assertRefused(STALE_VERSION, () -> drafts.delete(author, id, first));
    }

    @Test
    void aCommentDoesNotMakeAVersionStale() {
        ArticleId id = draft();
        await(comment(editor, id, "Looks fine"));

        VersionedArticle edited = await(drafts.edit(
                author, id, Precondition.oneOf(Set.of(1L)), Optional.of(new Title("New")), Optional.empty()));

        assertThat(edited.article().manuscript().title()).isEqualTo(new Title("New"));
    }

    @Test
    void anothersDraftDoesNotExistForAuthorsAndReviewers() {
        ArticleId id = draft();

        assertRefused(NOT_FOUND, () -> edit(otherAuthor, id, "Mine"));
        assertRefused(NOT_FOUND, () -> delete(reviewer, id));
    }

    @ParameterizedTest
    @EnumSource(mode = EnumSource.Mode.EXCLUDE, names = "DRAFT")
    void onlyADraftCanBeEditedOrDeleted(Status status) {
        ArticleId id = articleIn(status);

        assertRefused(WRONG_STATE, () -> edit(author, id, "Late"));
        assertRefused(WRONG_STATE, () -> delete(editor, id));
    }

    @Test
    void aDeletedDraftIsGoneAndItsDeletionAnnounced() {
        ArticleId id = draft();

        await(delete(author, id));

        assertThat(await(database.articles.find(id))).isEmpty();
        assertThat(outbox.only(ARTICLE_DELETED, ArticleEvent.class).version()).isEqualTo(2);
    }
}
