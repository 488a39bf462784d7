package dev.galley.articles.reviewer.persistence;

import dev.galley.articles.article.domain.ArticleId;
import dev.galley.articles.database.persistence.Database;
import dev.galley.articles.reviewer.application.Reminders;
import io.smallrye.mutiny.Uni;
import jakarta.inject.Singleton;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.UUID;

/** Reminders in the table {@code reminders}. */
@Singleton
public class PostgresReminders implements Reminders {
    private final Database database;

    public PostgresReminders(Database database) {
        this.database = database;
    }

    @Override
    public Uni<Void> set(ArticleId article, Instant time) {
        return database.execute(
                        "insert into reminders (article_id, due_at) values (:article, :time) on conflict (article_id) do update set due_at = excluded.due_at",
                        Map.of("article", article.value(), "time", time))
                .replaceWithVoid();
    }

    @Override
    public Uni<Void> cancel(ArticleId article) {
        return database.execute("delete from reminders where article_id = :article", Map.of("article", article.value()))
                .replaceWithVoid();
    }

    @Override
    public Uni<List<ArticleId>> dueAt(Instant now) {
        return database.select(
                "select article_id from reminders join articles on id = article_id where due_at <= :now and status <> 'draft' order by due_at",
                Map.of("now", now),
                UUID.class,
                ArticleId::new);
    }

    @Override
    public Uni<Boolean> takeIfDue(ArticleId article, Instant now) {
        return database.execute(
                        "delete from reminders where article_id = :article and due_at <= :now",
                        Map.of("article", article.value(), "now", now))
                .map(deleted -> deleted == 1);
    }
}
