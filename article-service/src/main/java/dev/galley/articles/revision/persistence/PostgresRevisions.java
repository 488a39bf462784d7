package dev.galley.articles.revision.persistence;

import dev.galley.articles.account.domain.Username;
import dev.galley.articles.article.domain.ArticleId;
import dev.galley.articles.article.domain.Manuscript;
import dev.galley.articles.article.persistence.AttachmentJson;
import dev.galley.articles.database.persistence.Database;
import dev.galley.articles.paging.domain.Page;
import dev.galley.articles.paging.domain.PageRequest;
import dev.galley.articles.revision.application.Revisions;
import dev.galley.articles.revision.domain.Revision;
import io.smallrye.mutiny.Uni;
import jakarta.inject.Singleton;
import java.time.Instant;
import java.util.Map;
import java.util.Optional;
import org.hibernate.LockMode;

/** Revisions in the table {@code revisions}. */
@Singleton
public class PostgresRevisions implements Revisions {

    private static final String LATEST = "select coalesce(max(number), 0) from revisions where article_id = :article";

    private final Database database;

    public PostgresRevisions(Database database) {
        this.database = database;
    }

    @Override
    public Uni<Void> add(ArticleId article, Manuscript manuscript, Username editor, Instant time) {
        return database.execute(
                        """
                insert into revisions (article_id, number, editor, saved_at, title, content, enclosures, digest, reviewed)
                values (:article, (%s) + 1, :editor, :time, :title, :content, :enclosures, :digest, false)
                """.formatted(LATEST),
                        Map.of(
                                "article",
                                article.value(),
                                "editor",
                                editor.value(),
                                "time",
                                time,
                                "title",
                                manuscript.title().value(),
                                "content",
                                manuscript.content().value(),
                                "enclosures",
                                AttachmentJson.write(manuscript),
                                "digest",
                                manuscript.digest().hex()))
                .replaceWithVoid();
    }

    @Override
    public Uni<Void> markLatestReviewed(ArticleId article) {
        return database.execute(
                        "update revisions set reviewed = true where article_id = :article and number = (" + LATEST
                                + ")",
                        Map.of("article", article.value()))
                .replaceWithVoid();
    }

    @Override
    public Uni<Page<Revision>> list(ArticleId article, PageRequest request) {
        return database.page(
                        session -> session.createSelectionQuery("""
                select number, editor, savedAt, title, digest, reviewed from RevisionRow
                where articleId = :article and number > cast(:after as Long) order by number
                """, RevisionRow.Summary.class)
                                .setParameter("article", article.value()),
                        request,
                        RevisionRow.Summary::number)
                .map(page -> page.map(RevisionRow.Summary::revision));
    }

    @Override
    public Uni<Optional<Manuscript>> manuscript(ArticleId article, int number) {
        return database.get(
                RevisionRow.class,
                new RevisionRow.Key(article.value(), number),
                LockMode.NONE,
                RevisionRow::manuscript);
    }

    @Override
    public Uni<Integer> latest(ArticleId article) {
        return database.read(session -> session.createNativeQuery(LATEST, Integer.class)
                .setParameter("article", article.value())
                .getSingleResult());
    }

    @Override
    public Uni<Integer> lastReviewed(ArticleId article, int number) {
        return database.read(
                session -> session.createNativeQuery(LATEST + " and reviewed and number <= :number", Integer.class)
                        .setParameter("article", article.value())
                        .setParameter("number", number)
                        .getSingleResult());
    }
}
