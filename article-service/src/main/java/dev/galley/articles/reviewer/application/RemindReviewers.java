package dev.galley.articles.reviewer.application;

import dev.galley.articles.account.domain.Caller;
import dev.galley.articles.article.application.ArticleWriter;
import dev.galley.articles.article.application.Articles;
import dev.galley.articles.article.domain.ArticleId;
import dev.galley.articles.article.domain.Status;
import dev.galley.articles.article.domain.Step;
import dev.galley.articles.article.domain.VersionedArticle;
import dev.galley.articles.async.application.Unis;
import dev.galley.articles.database.application.Transactions;
import io.smallrye.mutiny.Uni;
import jakarta.inject.Singleton;
import java.time.Clock;
import java.util.Optional;

/** Reminds an article's reviewers once, when it is in review and the review is due. Every replica tries. */
@Singleton
public class RemindReviewers {
    private final Reminders reminders;
    private final Articles articles;
    private final ArticleWriter writer;
    private final Transactions transactions;
    private final Clock clock;

    public RemindReviewers(
            Reminders reminders, Articles articles, ArticleWriter writer, Transactions transactions, Clock clock) {
        this.reminders = reminders;
        this.articles = articles;
        this.writer = writer;
        this.transactions = transactions;
        this.clock = clock;
    }

    public Uni<Void> remindDue() {
        return reminders.dueAt(clock.instant()).chain(due -> Unis.forEachInOrder(due, this::remind));
    }

    private Uni<?> remind(ArticleId id) {
        return transactions.atomically(() -> articles.lock(id)
                .call(found -> reminders
                        .takeIfDue(id, clock.instant())
                        .call(taken -> found.filter(versioned ->
                                        taken && versioned.article().status() == Status.REVIEW)
                                .map(this::recordStep)
                                .orElseGet(Unis::done))));
    }

    private Uni<Void> recordStep(VersionedArticle versioned) {
        return writer.save(Step.REVIEW_DUE, versioned, versioned.article(), Caller.PUBLIC, Optional.empty())
                .replaceWithVoid();
    }
}
