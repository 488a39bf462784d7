package dev.galley.articles.article.domain;

import static dev.galley.articles.fixture.Examples.LATER;
import static dev.galley.articles.fixture.Examples.NOW;
import static dev.galley.articles.fixture.Examples.OUTSIDER;
import static dev.galley.articles.fixture.Examples.article;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.galley.articles.account.domain.Username;
import dev.galley.articles.input.domain.Keywords;
import java.time.Instant;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class WorkflowTest {

    private static final List<Action> COLUMNS = List.of(
            Action.SUBMIT,
            Action.APPROVE,
            Action.REQUEST_CHANGES,
            Action.WITHDRAW,
            Action.PUBLISH,
            Action.UNPUBLISH,
            Action.RETRACT);

    private final Workflow workflow = new Workflow(1);

    /** {@code =} is a repeat and {@code -} a wrong transition. */
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            # from    | submit approve  request-changes withdraw publish   unpublish retract
            DRAFT     | review -        -               -        -         -         -
            REVIEW    | =      reviewed draft           draft    -         -         -
            REVIEWED  | -      =        -               draft    published -         -
            SCHEDULED | -      -        -               draft    published -         -
            PUBLISHED | -      -        -               -        =         draft     retracted
            RETRACTED | -      -        -               -        -         -         =
            """)
    void everyPairOfStateAndAction(Status from, String row) {
        Article before = article(from);

        List<String> outcomes = COLUMNS.stream()
                .map(action -> after(before, action)
                        .map(next -> next.equals(before) ? "=" : Keywords.of(next.status()))
                        .orElse("-"))
                .toList();

        assertThat(outcomes).containsExactly(row.split(" +", -1));
        assertThat(COLUMNS.stream()
                        .filter(action -> outcomes.get(COLUMNS.indexOf(action)).length() > 1))
                .containsExactlyElementsOf(Action.possibleIn(from).stream()
                        .filter(COLUMNS::contains)
                        .toList());
    }

    @ParameterizedTest
    @CsvSource({"REVIEW, REQUEST_CHANGES", "REVIEWED, WITHDRAW", "PUBLISHED, UNPUBLISH"})
    void onlyTheWayThatLedToADraftCanBeRepeated(Status from, Action way) {
        Article draft = after(article(from), way).orElseThrow();

        assertThat(COLUMNS.stream().filter(action -> after(draft, action).equals(Optional.of(draft))))
                .containsExactly(way);
    }

    @Test
    void aFutureDateSchedulesAndAnotherMovesIt() {
        Article scheduled = publish(article(Status.REVIEWED), LATER).orElseThrow();

        assertThat(scheduled).isInstanceOf(Scheduled.class);
        assertThat(publish(scheduled, LATER)).contains(scheduled);
        assertThat(publish(scheduled, LATER.plusSeconds(60))
                        .flatMap(article -> article.details().publicationDate()))
                .contains(LATER.plusSeconds(60));
        assertThat(publish(article(Status.PUBLISHED), LATER)).isEmpty();
    }

    @Test
    void aMistypedYearIsRefusedButASlowClockIsNot() {
        assertThatThrownBy(() -> publish(article(Status.REVIEWED), Instant.parse("2029-01-15T10:00:00Z")))
                .hasMessageContaining("publicationDate is in the past");
        assertThat(publish(article(Status.REVIEWED), NOW.minusSeconds(5))
                        .flatMap(article -> article.details().publicationDate()))
                .contains(NOW);
    }

    @ParameterizedTest
    @CsvSource({"REVIEWED, 0", "REVIEWED, -5", "SCHEDULED, 0", "PUBLISHED, -5"})
    void schedulingRefusesATimeThatPublishingTakesForNow(Status from, int seconds) {
        Transition schedule = Transition.schedule(NOW.plusSeconds(seconds), Optional.empty());

        assertThatThrownBy(() -> workflow.after(article(from), schedule, OUTSIDER, NOW))
                .hasMessage("publicationDate must be in the future");
    }

    @Test
    void aLateReleaseKeepsTheAnnouncedDateAndAnEarlyOneDoesNot() {
        Scheduled scheduled = (Scheduled) article(Status.SCHEDULED);

        assertThat(scheduled.publish(LATER.plusSeconds(600)).publicationDate()).isEqualTo(LATER);
        assertThat(scheduled.publish(NOW).publicationDate()).isEqualTo(NOW);
    }

    @Test
    void anEditorWhoChangedTheDraftCannotApproveIt() {
        Draft draft = (Draft) article(Status.DRAFT);
        InReview edited = draft.edit(
                        OUTSIDER,
                        draft.manuscript()
                                .withText(
                                        new Title("Better"), draft.manuscript().content()))
                .submit();

        assertThatThrownBy(() -> edited.approve(new Username("OUTSIDER"), 1, NOW))
                .hasMessageContaining("Nobody who wrote, edited or owns");
        assertThat(draft.edit(OUTSIDER, draft.manuscript()).submit().approve(OUTSIDER, 1, NOW))
                .isInstanceOf(Reviewed.class);
    }

    @Test
    void twoApprovalsMeanTwoPeopleNeitherOfWhomOwnsTheArticle() {
        InReview once = (InReview) ((InReview) article(Status.REVIEW)).approve(OUTSIDER, 2, NOW);
        Username second = new Username("second");

        assertThat(once.approve(OUTSIDER, 2, LATER)).isEqualTo(once);
        assertThat(once.approve(second, 2, LATER))
                .isInstanceOfSatisfying(
                        Reviewed.class,
                        reviewed -> assertThat(reviewed.review().reviewer()).isEqualTo(second));
        assertThat(once.handOverTo(OUTSIDER).approve(second, 2, LATER)).isInstanceOf(InReview.class);
        assertThat(once.withdraw().submit().approvals()).isEmpty();
    }

    private Optional<Article> after(Article article, Action action) {
        return workflow.after(
                article, new Transition(action, Optional.of(new CommentText("Why")), Optional.empty()), OUTSIDER, NOW);
    }

    private Optional<Article> publish(Article article, Instant date) {
        return workflow.after(
                article, new Transition(Action.PUBLISH, Optional.empty(), Optional.of(date)), OUTSIDER, NOW);
    }
}
