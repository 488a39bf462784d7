package dev.galley.articles.reviewer.application;

import dev.galley.articles.article.application.InMemoryArticles;
import dev.galley.articles.article.domain.ArticleId;
import dev.galley.articles.article.domain.VersionedArticle;
import dev.galley.articles.async.application.Unis;
import dev.galley.articles.database.application.InMemoryTransactions;
import dev.galley.articles.fixture.InMemoryTable;
import io.smallrye.mutiny.Uni;
import java.time.Instant;
import java.util.Comparator;
import java.util.List;

public final class InMemoryReminders implements Reminders {
    private record Reminder(ArticleId article, Instant time) {}

    private final InMemoryTable<ArticleId, Reminder> table;
    private final InMemoryArticles articles;

    public InMemoryReminders(InMemoryTransactions transactions, InMemoryArticles articles) {
        this.articles = articles;
        table = transactions.newTable(Reminder::article);
    }

    @Override
    public Uni<Void> set(ArticleId article, Instant time) {
        return table.put(new Reminder(article, time));
    }

    @Override
    public Uni<Void> cancel(ArticleId article) {
        return table.remove(article).replaceWithVoid();
    }

    @Override
    public Uni<List<ArticleId>> dueAt(Instant now) {
        return articles.table()
                .where(versioned -> versioned.article().status().isSubmitted())
                .map(submitted -> submitted.stream().map(VersionedArticle::id).toList())
                .chain(submitted -> table.where(
                        reminder -> !reminder.time().isAfter(now) && submitted.contains(reminder.article())))
                .map(due -> due.stream()
                        .sorted(Comparator.comparing(Reminder::time))
                        .map(Reminder::article)
                        .toList());
    }

    @Override
    public Uni<Boolean> takeIfDue(ArticleId article, Instant now) {
        return dueAt(now).map(due -> due.contains(article)).call(due -> due ? cancel(article) : Unis.done());
    }
}
