package dev.galley.articles.reviewer.application;

import static dev.galley.articles.fixture.Examples.LATER;
import static dev.galley.articles.fixture.Examples.NOW;
import static dev.galley.articles.fixture.TestEventLoop.run;
import static org.assertj.core.api.Assertions.assertThat;

import dev.galley.articles.article.domain.ArticleId;
import dev.galley.articles.article.domain.Status;
import dev.galley.articles.fixture.StoredExamples;
import org.junit.jupiter.api.Test;

public abstract class RemindersContract {
    private final Reminders reminders;
    private final ArticleId article;
    private final ArticleId draft;

    protected RemindersContract(Reminders reminders, StoredExamples stored) {
        this.reminders = reminders;
        this.draft = stored.article(Status.DRAFT).id();
        this.article = stored.article(Status.REVIEW).id();
    }

    @Test
    void aReminderIsDueAtItsLatestTimeAndIsTakenOnce() {
        run(reminders.set(article, NOW));
        run(reminders.set(article, LATER));

        assertThat(run(reminders.dueAt(NOW))).doesNotContain(article);
        assertThat(run(reminders.takeIfDue(article, NOW))).isFalse();
        assertThat(run(reminders.dueAt(LATER))).contains(article);
        assertThat(run(reminders.takeIfDue(article, LATER))).isTrue();
        assertThat(run(reminders.takeIfDue(article, LATER))).isFalse();
    }

    @Test
    void aCancelledReminderNeverFallsDue() {
        run(reminders.set(article, NOW));
        run(reminders.cancel(article));

        assertThat(run(reminders.dueAt(LATER))).doesNotContain(article);
    }

    @Test
    void aDraftsReminderWaits() {
        run(reminders.set(draft, NOW));

        assertThat(run(reminders.dueAt(LATER))).doesNotContain(draft);
    }
}
