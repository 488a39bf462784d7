package dev.galley.articles.revision.application;

import dev.galley.articles.account.domain.Caller;
import dev.galley.articles.article.application.RecordReads;
import dev.galley.articles.article.domain.Article;
import dev.galley.articles.article.domain.ArticleId;
import dev.galley.articles.article.domain.ArticleRights;
import dev.galley.articles.article.domain.Attachment;
import dev.galley.articles.async.application.Unis;
import dev.galley.articles.input.domain.Refusal;
import dev.galley.articles.paging.domain.Page;
import dev.galley.articles.paging.domain.PageRequest;
import dev.galley.articles.revision.domain.Difference;
import dev.galley.articles.revision.domain.FileChange;
import dev.galley.articles.revision.domain.Revision;
import io.smallrye.mutiny.Uni;
import jakarta.inject.Singleton;
import java.util.List;
import java.util.Optional;

/** Shows those who work on an article how it came to be. */
@Singleton
public class CompareRevisions {

    private record Side(int number, String title, String content, List<Attachment> files) {}

    private final Revisions revisions;

    private final TextComparison comparison;
    private final RecordReads recordReads;

    public CompareRevisions(Revisions revisions, TextComparison comparison, RecordReads recordReads) {
        this.revisions = revisions;

        this.comparison = comparison;
        this.recordReads = recordReads;
    }

    public Uni<Page<Revision>> list(Caller caller, Article article, PageRequest request) {
        new ArticleRights(caller, article).requireEditorialAccess();
        return revisions.list(article.id(), request);
    }

    /** By default, from what was last reviewed to the latest revision. */
    public Uni<Difference> compare(Caller caller, Article article, Optional<Integer> from, Optional<Integer> to) {
        new ArticleRights(caller, article).requireEditorialAccess();
        ArticleId id = article.id();
        return to.map(Unis::just)
                .orElseGet(() -> revisions.latest(id))
                .chain(number -> side(id, "to", number))
                .chain(newer -> from.map(Unis::just)
                        .orElseGet(() -> revisions.lastReviewed(id, newer.number()))
                        .chain(number -> side(id, "from", number))
                        .chain(older -> compare(older, newer)))
                .call(() -> recordReads.record(caller, article));
    }

    private Uni<Side> side(ArticleId id, String field, int number) {
        if (number == 0) {
            return Unis.just(new Side(0, "", "", List.of()));
        }
        return revisions
                .manuscript(id, number)
                .map(found -> found.orElseThrow(() -> Refusal.invalid(field, "names no revision of this article")))
                .map(saved ->
                        new Side(number, saved.title().value(), saved.content().value(), saved.attachments()));
    }

    private Uni<Difference> compare(Side older, Side newer) {
        return comparison
                .compare(older.title(), newer.title())
                .chain(title -> comparison
                        .compare(older.content(), newer.content())
                        .map(content -> new Difference(
                                older.number(),
                                newer.number(),
                                title,
                                content,
                                FileChange.between(older.files(), newer.files()))));
    }
}
