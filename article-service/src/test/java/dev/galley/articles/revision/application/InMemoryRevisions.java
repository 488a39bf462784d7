package dev.galley.articles.revision.application;

import dev.galley.articles.account.domain.Username;
import dev.galley.articles.article.application.InMemoryArticles;
import dev.galley.articles.article.domain.ArticleId;
import dev.galley.articles.article.domain.Manuscript;
import dev.galley.articles.database.application.InMemoryTransactions;
import dev.galley.articles.fixture.InMemoryTable;
import dev.galley.articles.paging.domain.Page;
import dev.galley.articles.paging.domain.PageRequest;
import dev.galley.articles.revision.domain.Revision;
import io.smallrye.mutiny.Uni;
import java.time.Instant;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;

public final class InMemoryRevisions implements Revisions {

    private record Key(ArticleId article, int number) {}

    private record Stored(Key key, Manuscript manuscript, Username editor, Instant time, boolean reviewed) {

        Stored asReviewed() {
            return new Stored(key, manuscript, editor, time, true);
        }

        Revision revision() {
            return new Revision(key.number(), editor, time, manuscript.title(), manuscript.digest(), reviewed);
        }
    }

    private final InMemoryTable<Key, Stored> table;
    private final InMemoryArticles articles;

    public InMemoryRevisions(InMemoryTransactions transactions, InMemoryArticles articles) {
        this.table = transactions.newTable(Stored::key);
        this.articles = articles;
    }

    @Override
    public Uni<Void> add(ArticleId article, Manuscript manuscript, Username editor, Instant time) {
        return latest(article)
                .chain(latest -> table.put(new Stored(new Key(article, latest + 1), manuscript, editor, time, false)));
    }

    @Override
    public Uni<Void> markLatestReviewed(ArticleId article) {
        return latest(article)
                .chain(latest ->
                        table.updateWhere(stored -> stored.key().equals(new Key(article, latest)), Stored::asReviewed));
    }

    @Override
    public Uni<Page<Revision>> list(ArticleId article, PageRequest request) {
        return where(article, stored -> stored.key().number() > request.after().orElse(0))
                .map(found -> Page.fromLookahead(
                                found, request.limit(), stored -> stored.key().number())
                        .map(Stored::revision));
    }

    @Override
    public Uni<Optional<Manuscript>> manuscript(ArticleId article, int number) {
        return where(article, stored -> stored.key().number() == number)
                .map(found -> found.stream().findFirst().map(Stored::manuscript));
    }

    @Override
    public Uni<Integer> latest(ArticleId article) {
        return where(article, stored -> true).map(List::size);
    }

    @Override
    public Uni<Integer> lastReviewed(ArticleId article, int number) {
        return where(article, stored -> stored.reviewed() && stored.key().number() <= number)
                .map(found ->
                        found.isEmpty() ? 0 : found.get(found.size() - 1).key().number());
    }

    /** A deleted article has none. */
    private Uni<List<Stored>> where(ArticleId article, Predicate<Stored> condition) {
        return articles.table()
                .find(article)
                .chain(found -> table.where(stored ->
                        found.isPresent() && stored.key().article().equals(article) && condition.test(stored)));
    }
}
