package dev.galley.articles.history.persistence;

import dev.galley.articles.account.domain.Username;
import dev.galley.articles.article.domain.ArticleId;
import dev.galley.articles.database.persistence.Database;
import dev.galley.articles.history.application.Histories;
import dev.galley.articles.paging.domain.Page;
import dev.galley.articles.paging.domain.PageRequest;
import dev.galley.history.Entry;
import io.smallrye.mutiny.Uni;
import jakarta.inject.Singleton;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/** Histories in the table {@code history}. */
@Singleton
public class PostgresHistories implements Histories {

    private final Database database;

    public PostgresHistories(Database database) {
        this.database = database;
    }

    @Override
    public Uni<Void> add(ArticleId article, Entry entry) {
        return database.insert(List.of(HistoryRow.of(article, entry)));
    }

    @Override
    public Uni<Optional<Entry>> latest(ArticleId article) {
        return database.first(
                session -> session.createSelectionQuery(
                                "from HistoryRow where articleId = :article order by sequence desc limit 1",
                                HistoryRow.class)
                        .setParameter("article", article.value()),
                HistoryRow::entry);
    }

    @Override
    public Uni<Page<Entry>> list(ArticleId article, long last, PageRequest request) {
        return database.page(
                        session -> session.createSelectionQuery(
                                        "from HistoryRow where articleId = :article and sequence > :after and sequence <= :last order by sequence",
                                        HistoryRow.class)
                                .setParameter("article", article.value())
                                .setParameter("last", last),
                        request,
                        row -> row.sequence)
                .map(page -> page.map(HistoryRow::entry));
    }

    @Override
    public Uni<List<Entry>> byUsers(ArticleId article) {
        return database.list(
                session -> session.createSelectionQuery(
                                "from HistoryRow where articleId = :article and (actor is not null or action = 'published') order by sequence",
                                HistoryRow.class)
                        .setParameter("article", article.value()),
                HistoryRow::entry);
    }

    @Override
    public Uni<Set<Username>> actors(ArticleId article, Collection<String> actions) {
        return database.list(
                        session -> session.createSelectionQuery(
                                        "select distinct actor from HistoryRow where articleId = :article and actor is not null and action in :actions",
                                        String.class)
                                .setParameter("article", article.value())
                                .setParameter("actions", actions),
                        Username::new)
                .map(Set::copyOf);
    }

    @Override
    public Uni<Set<Username>> actorsSince(ArticleId article, String action, String since) {
        return database.select(
                        """
                select distinct actor from history where article_id = :article and action = :action and actor is not null
                and sequence > (select max(sequence) from history where article_id = :article and action = :since)
                """,
                        Map.of("article", article.value(), "action", action, "since", since),
                        String.class,
                        Username::new)
                .map(Set::copyOf);
    }
}
