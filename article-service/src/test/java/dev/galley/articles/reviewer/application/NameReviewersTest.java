package dev.galley.articles.reviewer.application;

import static dev.galley.articles.account.domain.Role.EDITOR;
import static dev.galley.articles.account.domain.Role.REVIEWER;
import static dev.galley.articles.article.domain.Action.APPROVE;
import static dev.galley.articles.article.domain.Action.PUBLISH;
import static dev.galley.articles.article.domain.Action.REQUEST_CHANGES;
import static dev.galley.articles.article.domain.Action.SUBMIT;
import static dev.galley.articles.article.domain.Status.REVIEW;
import static dev.galley.articles.article.domain.Status.REVIEWED;
import static dev.galley.articles.fixture.Examples.LATER;
import static dev.galley.articles.fixture.Examples.NOW;
import static dev.galley.articles.fixture.Outcomes.assertRefused;
import static dev.galley.articles.fixture.Outcomes.await;
import static dev.galley.articles.input.domain.Refusal.Kind.FORBIDDEN;
import static dev.galley.articles.input.domain.Refusal.Kind.INVALID_FIELD;
import static dev.galley.articles.input.domain.Refusal.Kind.NOT_FOUND;
import static dev.galley.articles.input.domain.Refusal.Kind.WRONG_STATE;
import static dev.galley.events.EventType.ARTICLE_COMMENTED;
import static dev.galley.events.EventType.ARTICLE_REVIEWERS_NAMED;
import static dev.galley.events.EventType.ARTICLE_REVIEW_DUE;
import static dev.galley.events.EventType.ARTICLE_SUBMITTED;
import static org.assertj.core.api.Assertions.assertThat;

import dev.galley.articles.account.domain.Caller;
import dev.galley.articles.account.domain.Username;
import dev.galley.articles.article.application.CheckArticle;
import dev.galley.articles.article.application.ListTasks;
import dev.galley.articles.article.application.ReadArticles;
import dev.galley.articles.article.domain.ArticleFilter;
import dev.galley.articles.article.domain.ArticleId;
import dev.galley.articles.article.domain.Check;
import dev.galley.articles.article.domain.Checks;
import dev.galley.articles.article.domain.NamedReviewers;
import dev.galley.articles.article.domain.Precondition;
import dev.galley.articles.article.domain.VersionedArticle;
import dev.galley.articles.file.application.ReadFiles;
import dev.galley.articles.file.domain.ArticleFile;
import dev.galley.articles.fixture.FileUseCaseTest;
import dev.galley.articles.history.application.ReadHistory;
import dev.galley.articles.importexport.application.ExportArticles;
import dev.galley.events.ArticleEvent;
import dev.galley.events.EventType;
import dev.galley.events.Person;
import io.smallrye.mutiny.Uni;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class NameReviewersTest extends FileUseCaseTest {
    private final Caller named = user("Named", REVIEWER);
    private final ArticleId id = draft();

    @Test
    void onlyTheNamedAreAskedWhenTheArticleIsSubmitted() {
        await(name(author, Optional.of(LATER), "named"));
        assertThat(askedBy(ARTICLE_REVIEWERS_NAMED)).isEmpty();

        advanceTo(REVIEW, id);

        assertThat(askedBy(ARTICLE_SUBMITTED)).containsExactly("Named");
        assertThat(outbox.all(ARTICLE_SUBMITTED, ArticleEvent.class))
                .map(ArticleEvent::reviewDue)
                .containsExactly(LATER);
    }

    @Test
    void anotherReviewerFindsNothingOfItAndIsNotMailedItsComments() {
        ArticleFile file = upload(id);
        advanceTo(REVIEW, id);
        await(comment(reviewer, id, "Seen before the names were set"));
        await(name(editor, Optional.empty(), "named"));
        outbox.clear();

        assertRefused(NOT_FOUND, () -> galley.get(ReadArticles.class).get(reviewer, id));
        assertRefused(NOT_FOUND, () -> galley.get(ReadFiles.class).get(reviewer, file.id()));
        assertRefused(NOT_FOUND, () -> galley.get(ReadHistory.class).head(reviewer, id));
        assertRefused(NOT_FOUND, () -> perform(reviewer, APPROVE, id));
        assertThat(await(galley.get(ListTasks.class).forCaller(reviewer, 5))).isEmpty();
        assertThat(await(galley.get(ExportArticles.class).matching(ArticleFilter.allSeenBy(reviewer))))
                .flatMap(ExportArticles.Batch::articles)
                .isEmpty();
        await(comment(named, id, "Fine"));
        assertThat(outbox.all(ARTICLE_COMMENTED, ArticleEvent.class))
                .flatMap(ArticleEvent::participants)
                .map(Person::username)
                .contains("author")
                .doesNotContain("reviewer");
    }

    @Test
    void theNamesOutlastARequestForChangesWhichOthersCannotRepeat() {
        await(name(author, Optional.empty(), "named"));
        advanceTo(REVIEW, id);
        await(perform(named, REQUEST_CHANGES, id));

        assertRefused(NOT_FOUND, () -> perform(reviewer, REQUEST_CHANGES, id));
        assertThat(await(perform(author, SUBMIT, id)).article().reviewers().usernames())
                .containsExactly(named.username());
    }

    @Test
    void anEditorWhoIsNotNamedSeesItButCannotReviewIt() {
        Caller both = user("both", EDITOR, REVIEWER);
        await(name(author, Optional.empty(), "named"));
        advanceTo(REVIEW, id);

        assertRefused(FORBIDDEN, () -> perform(both, APPROVE, id)).hasMessageContaining("named for this article");
    }

    @Test
    void onceItIsPublicOthersReadItButNotItsRecord() {
        await(name(author, Optional.empty(), "named"));
        advanceTo(REVIEW, id);
        await(perform(named, APPROVE, id));
        await(perform(editor, PUBLISH, id));

        assertThat(await(galley.get(ReadArticles.class).get(reviewer, id)).id()).isEqualTo(id);
        assertRefused(FORBIDDEN, () -> galley.get(ReadHistory.class).head(reviewer, id));
        assertRefused(WRONG_STATE, () -> name(editor, Optional.empty()));
    }

    @Test
    void aChangeDuringTheReviewAsksOnlyThoseWhoAreNewUnlessTheDateMoves() {
        await(name(author, Optional.empty(), "named"));
        advanceTo(REVIEW, id);
        outbox.clear();

        await(name(author, Optional.empty(), "named", "reviewer"));
        await(name(author, Optional.empty(), "named", "reviewer"));
        assertThat(askedBy(ARTICLE_REVIEWERS_NAMED)).containsExactly("reviewer");

        outbox.clear();
        await(name(author, Optional.of(LATER), "named", "reviewer"));
        assertThat(askedBy(ARTICLE_REVIEWERS_NAMED)).containsExactlyInAnyOrder("reviewer", "Named");
        assertThat(lastEntryOf(id).details())
                .containsEntry("reviewers", "Named, reviewer")
                .containsEntry("due", LATER.toString());
    }

    @Test
    void theyAreRemindedOnceWhenItIsDueAndTheArticlesVersionStays() {
        await(name(author, Optional.of(LATER), "named"));
        long version = versioned(advanceTo(REVIEW, id)).changedIn();
        remind();
        assertThat(askedBy(ARTICLE_REVIEW_DUE)).isEmpty();

        clock.advance(Duration.between(NOW, LATER));
        remind();
        await(name(author, Optional.of(LATER), "named"));
        remind();

        assertThat(askedBy(ARTICLE_REVIEW_DUE)).containsExactly("Named");
        assertThat(versioned(id).changedIn()).isEqualTo(version);
    }

    @Test
    void nobodyIsRemindedOfAReviewThatIsOverOrOfADateThatWasRemoved() {
        ArticleId approved = draft();
        await(galley.get(NameReviewers.class)
                .name(author, approved, Precondition.NONE, new NamedReviewers(List.of(), Optional.of(LATER))));
        advanceTo(REVIEWED, approved);
        await(name(author, Optional.of(LATER), "named"));
        advanceTo(REVIEW, id);
        await(name(author, Optional.empty(), "named"));

        clock.advance(Duration.ofDays(1));
        remind();

        assertThat(outbox.all(ARTICLE_REVIEW_DUE, ArticleEvent.class)).isEmpty();
    }

    @Test
    void namesThatCouldNeverApproveAndAPastDateAreRefused() {
        await(edit(user("both", EDITOR, REVIEWER), id, "Prices fell"));
        closeAccountOf(reviewer);

        for (String username : List.of("both", "nobody", "editor", "reviewer")) {
            assertRefused(INVALID_FIELD, () -> name(author, Optional.empty(), username))
                    .hasMessageContaining("cannot include " + username);
        }
        assertRefused(INVALID_FIELD, () -> name(author, Optional.of(NOW), "named"))
                .hasMessageContaining("future");
    }

    @Test
    void aCheckSaysWhenTheNamedCanNoLongerApprove() {
        await(name(author, Optional.empty(), "named"));
        Supplier<Checks> checks = () -> await(galley.get(CheckArticle.class).check(author, id));
        assertThat(checks.get().items()).isEmpty();

        closeAccountOf(named);

        assertThat(checks.get().items()).map(Check::kind).containsExactly("too-few-reviewers");
    }

    @Test
    void aReviewerCannotNameReviewers() {
        advanceTo(REVIEW, id);

        assertRefused(FORBIDDEN, () -> name(reviewer, Optional.empty(), "reviewer"));
    }

    @Test
    void namesAreRefusedWhileAReplicaThatWouldIgnoreThemRuns() throws Exception {
        AutoCloseable replica = database.replicas.startFirstRelease();
        try (replica) {
            assertRefused(WRONG_STATE, () -> name(author, Optional.empty(), "named"))
                    .hasMessageContaining("older release");
        }

        assertThat(await(name(author, Optional.empty(), "named"))
                        .article()
                        .reviewers()
                        .usernames())
                .hasSize(1);
    }

    private Uni<VersionedArticle> name(Caller caller, Optional<Instant> due, String... usernames) {
        return galley.get(NameReviewers.class)
                .name(
                        caller,
                        id,
                        Precondition.NONE,
                        new NamedReviewers(
                                Stream.of(usernames).map(Username::new).toList(), due));
    }

    private void remind() {
        await(galley.get(RemindReviewers.class).remindDue());
    }

    private List<String> askedBy(EventType type) {
        return outbox.all(type, ArticleEvent.class).stream()
                .flatMap(event -> event.reviewers().stream())
                .map(Person::username)
                .toList();
    }
}
