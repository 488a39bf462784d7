package dev.galley.articles.article.application;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.galley.articles.account.domain.Username;
import dev.galley.articles.article.domain.Article;
import dev.galley.articles.article.domain.ArticleChange;
import dev.galley.articles.article.domain.ArticleFilter;
import dev.galley.articles.article.domain.ArticleId;
import dev.galley.articles.article.domain.Manuscript;
import dev.galley.articles.article.domain.Published;
import dev.galley.articles.article.domain.VersionedArticle;
import dev.galley.articles.database.application.InMemoryTransactions;
import dev.galley.articles.fixture.InMemoryTable;
import dev.galley.articles.paging.domain.Page;
import dev.galley.articles.paging.domain.PageRequest;
import io.smallrye.mutiny.Uni;
import java.time.Instant;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Optional;

/** Its search knows only whole words: no stems, phrases or operators. */
public final class InMemoryArticles implements Articles {

    private final InMemoryTable<ArticleId, VersionedArticle> table;
    private int reads;

    public InMemoryArticles(InMemoryTransactions transactions) {
        table = transactions.newTable(VersionedArticle::id);
    }

    /** For the adapters whose queries join the articles. */
    public InMemoryTable<ArticleId, VersionedArticle> table() {
        return table;
    }

    /** How often an article was read by its id. */
    public int reads() {
        return reads;
    }

    @Override
    public Uni<Void> add(VersionedArticle versioned) {
        return table.put(versioned);
    }

    @Override
    public Uni<Void> update(ArticleChange change) {
        return table.put(change.versioned());
    }

    @Override
    public Uni<Void> remove(ArticleId id) {
        return table.remove(id).replaceWithVoid();
    }

    @Override
    public Uni<Optional<VersionedArticle>> find(ArticleId id) {
        return table.find(id).invoke(() -> reads++);
    }

    @Override
    public Uni<Optional<VersionedArticle>> lock(ArticleId id) {
        return find(id);
    }

    @Override
    public Uni<Optional<VersionedArticle>> lockIfFree(ArticleId id) {
        return find(id);
    }

    @Override
    public Uni<Page<VersionedArticle>> list(ArticleFilter filter, PageRequest request) {
        return table.newestRows(versioned -> matches(filter, versioned.article()), request)
                .map(rows -> {
                    List<ListEntry> entries = rows.stream()
                            .map(row -> new ListEntry(row.position(), contentSize(row.value())))
                            .toList();
                    return ListEntry.page(entries, request.limit())
                            .map(entry -> rows.get(entries.indexOf(entry)).value());
                });
    }

    @Override
    public Uni<List<ArticleId>> ownedBy(Username owner) {
        return table.where(versioned -> versioned.article().owner().equals(owner))
                .map(found -> found.stream().map(VersionedArticle::id).toList());
    }

    @Override
    public Uni<List<ArticleId>> dueAt(Instant now) {
        return table.all()
                .map(all -> all.stream()
                        .flatMap(versioned -> versioned.article().afterEmbargo().stream())
                        .filter(published -> !published.publicationDate().isAfter(now))
                        .sorted(Comparator.comparing(Published::publicationDate))
                        .map(Published::id)
                        .toList());
    }

    private static boolean matches(ArticleFilter filter, Article article) {
        Manuscript manuscript = article.manuscript();
        return filter.matches(article)
                && filter.words()
                        .map(search -> wordsOf(manuscript.title().value() + " "
                                        + manuscript.content().value())
                                .containsAll(wordsOf(search)))
                        .orElse(true);
    }

    private static List<String> wordsOf(String text) {
        return List.of(text.toLowerCase(Locale.ROOT).split("\\W+", -1));
    }

    private static long contentSize(VersionedArticle versioned) {
        return versioned.article().manuscript().content().value().getBytes(UTF_8).length;
    }
}
