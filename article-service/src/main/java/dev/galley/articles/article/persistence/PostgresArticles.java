package dev.galley.articles.article.persistence;

import dev.galley.articles.account.domain.Username;
import dev.galley.articles.article.application.Articles;
import dev.galley.articles.article.application.ListEntry;
import dev.galley.articles.article.domain.ArticleChange;
import dev.galley.articles.article.domain.ArticleFilter;
import dev.galley.articles.article.domain.ArticleId;
import dev.galley.articles.article.domain.VersionedArticle;
import dev.galley.articles.async.application.Unis;
import dev.galley.articles.async.vertx.SharedQueries;
import dev.galley.articles.database.persistence.Database;
import dev.galley.articles.paging.domain.Page;
import dev.galley.articles.paging.domain.PageRequest;
import io.smallrye.mutiny.Uni;
import jakarta.inject.Singleton;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.UUID;
import org.hibernate.LockMode;

/** Articles in the table {@code articles}. */
@Singleton
public class PostgresArticles implements Articles {

    private final SharedQueries<ArticleId, Optional<VersionedArticle>> publicReads = new SharedQueries<>(this::find);
    private final Database database;

    public PostgresArticles(Database database) {
        this.database = database;
    }

    @Override
    public Uni<Void> add(VersionedArticle versioned) {
        return database.insert(List.of(ArticleRow.of(versioned)));
    }

    @Override
    public Uni<Void> update(ArticleChange change) {
        ArticleRow row = ArticleRow.of(change.versioned());
        return database.update(List.of(row))
                .call(() -> !change.step().changesManuscript()
                        ? Unis.done()
                        : database.execute(
                                "update articles set title = :title, content = :content, enclosures = :enclosures where id = :id",
                                Map.of(
                                        "id",
                                        row.id,
                                        "title",
                                        row.title,
                                        "content",
                                        row.content,
                                        "enclosures",
                                        row.attachments)));
    }

    @Override
    public Uni<Void> remove(ArticleId id) {
        return database.execute("delete from articles where id = :id", Map.of("id", id.value()))
                .replaceWithVoid();
    }

    @Override
    public Uni<Optional<VersionedArticle>> find(ArticleId id) {
        return database.get(ArticleRow.class, id.value(), LockMode.NONE, ArticleRow::versioned);
    }

    @Override
    public Uni<Optional<VersionedArticle>> lock(ArticleId id) {
        return database.get(ArticleRow.class, id.value(), LockMode.PESSIMISTIC_WRITE, ArticleRow::versioned);
    }

    @Override
    public Uni<Optional<VersionedArticle>> lockIfFree(ArticleId id) {
        return database.select(
                        "select " + ArticleRow.COLUMNS + " from articles where id = :id for no key update skip locked",
                        Map.of("id", id.value()),
                        ArticleRow.class,
                        ArticleRow::versioned)
                .map(found -> found.stream().findFirst());
    }

    @Override
    public Uni<Optional<VersionedArticle>> findForPublic(ArticleId id) {
        return publicReads.read(id);
    }

    /**
     * Sizes are read before contents, to keep a page within bounds. An article may change in between, so it is checked
     * again.
     */
    @Override
    public Uni<Page<VersionedArticle>> list(ArticleFilter filter, PageRequest request) {
        return new ListQuery(filter, request)
                .runOn(database)
                .map(listed -> ListEntry.page(listed, request.limit()))
                .chain(page -> load(page.map(ListEntry::position).items())
                        .map(loaded -> new Page<>(
                                loaded.stream()
                                        .filter(versioned -> filter.matches(versioned.article()))
                                        .toList(),
                                page.next())));
    }

    private Uni<List<VersionedArticle>> load(List<Long> positions) {
        return database.list(
                session -> session.createNativeQuery(
                                "select " + ArticleRow.COLUMNS
                                        + " from articles where position = any(:positions) order by position desc",
                                ArticleRow.class)
                        .setParameter("positions", positions.toArray(Long[]::new)),
                ArticleRow::versioned);
    }

    @Override
    public Uni<List<ArticleId>> ownedBy(Username owner) {
        return database.list(
                session -> session.createSelectionQuery("select id from ArticleRow where owner = :owner", UUID.class)
                        .setParameter("owner", owner.value()),
                ArticleId::new);
    }

    @Override
    public Uni<List<ArticleId>> dueAt(Instant now) {
        return due(now, "");
    }

    @Override
    public Uni<List<ArticleId>> freeToEndAt(Instant now) {
        return due(now, "and heldDate is distinct from publicationDate");
    }

    private Uni<List<ArticleId>> due(Instant now, String condition) {
        return database.list(
                session -> session.createSelectionQuery(
                                "select id from ArticleRow where status = 'scheduled' and publicationDate <= :now "
                                        + condition + " order by publicationDate",
                                UUID.class)
                        .setParameter("now", now),
                ArticleId::new);
    }
}
