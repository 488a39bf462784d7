package dev.galley.articles.article.application;

import static dev.galley.articles.account.domain.Role.AUTHOR;
import static dev.galley.articles.account.domain.Role.EDITOR;
import static dev.galley.articles.account.domain.Role.REVIEWER;
import static dev.galley.articles.article.domain.Action.APPROVE;
import static dev.galley.articles.article.domain.Action.PUBLISH;
import static dev.galley.articles.article.domain.Action.SUBMIT;
import static dev.galley.articles.article.domain.Status.DRAFT;
import static dev.galley.articles.article.domain.Status.PUBLISHED;
import static dev.galley.articles.article.domain.Status.REVIEW;
import static dev.galley.articles.article.domain.Status.REVIEWED;
import static dev.galley.articles.article.domain.Status.SCHEDULED;
import static dev.galley.articles.fixture.Outcomes.await;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;

import dev.galley.articles.account.domain.Caller;
import dev.galley.articles.article.domain.ArticleId;
import dev.galley.articles.fixture.UseCaseTest;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class ListTasksTest extends UseCaseTest {

    private final Caller deputy = user("deputy", AUTHOR, REVIEWER, EDITOR);

    @Test
    void reviewsComeBeforeReleasesAndThoseBeforeOwnDrafts() {
        ArticleId inReview = articleIn(REVIEW);
        ArticleId reviewed = articleIn(REVIEWED);
        ArticleId own = draftBy(deputy);
        Stream.of(DRAFT, SCHEDULED, PUBLISHED).forEach(this::articleIn);

        assertThat(tasksOf(deputy, 5))
                .map(task -> task.versioned().id(), ListTasks.Task::action)
                .containsExactly(tuple(inReview, APPROVE), tuple(reviewed, PUBLISH), tuple(own, SUBMIT));
    }

    @Test
    void nobodyIsAskedToReviewTheirOwnWork() {
        await(perform(deputy, SUBMIT, draftBy(deputy)));

        assertThat(tasksOf(deputy, 5)).isEmpty();
        assertThat(tasksOf(reviewer, 5)).hasSize(1);
    }

    @Test
    void onlyTheNewestOfEachKindAreListed() {
        List<ArticleId> drafts = List.of(draft(), draft(), draft());

        assertThat(tasksOf(author, 2)).map(task -> task.versioned().id()).containsExactly(drafts.get(2), drafts.get(1));
    }

    private List<ListTasks.Task> tasksOf(Caller caller, int maxOfEach) {
        return await(galley.get(ListTasks.class).forCaller(caller, maxOfEach));
    }
}
