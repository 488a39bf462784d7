package dev.galley.articles.file.application;

import dev.galley.articles.account.domain.Username;
import dev.galley.articles.article.application.InMemoryArticles;
import dev.galley.articles.article.domain.ArticleId;
import dev.galley.articles.article.domain.VersionedArticle;
import dev.galley.articles.database.application.InMemoryTransactions;
import dev.galley.articles.file.domain.ArticleFile;
import dev.galley.articles.fixture.InMemoryTable;
import dev.galley.articles.paging.domain.Page;
import dev.galley.articles.paging.domain.PageRequest;
import io.smallrye.mutiny.Uni;
import java.util.List;
import java.util.Optional;
import java.util.UUID;

public final class InMemoryArticleFiles implements ArticleFiles {

    private final InMemoryTable<UUID, ArticleFile> table;
    private final InMemoryArticles articles;

    public InMemoryArticleFiles(InMemoryTransactions transactions, InMemoryArticles articles) {
        this.table = transactions.newTable(ArticleFile::id);
        this.articles = articles;
    }

    @Override
    public Uni<Void> add(ArticleFile file) {
        return table.put(file);
    }

    @Override
    public Uni<Void> update(ArticleFile file) {
        return table.put(file);
    }

    @Override
    public Uni<Void> remove(UUID id) {
        return table.remove(id).replaceWithVoid();
    }

    @Override
    public Uni<Optional<ArticleFile>> find(UUID id) {
        return table.find(id);
    }

    @Override
    public Uni<Optional<ArticleFile>> lock(UUID id) {
        return find(id);
    }

    @Override
    public Uni<List<ArticleFile>> of(ArticleId article) {
        return table.where(file -> file.articleId().equals(article));
    }

    @Override
    public Uni<List<ArticleFile>> lockAllOf(ArticleId article) {
        return of(article);
    }

    @Override
    public Uni<Page<ArticleId>> articlesWithFiles(PageRequest request) {
        return table.all()
                .map(files -> files.stream().map(ArticleFile::articleId).toList())
                .chain(ids -> articles.table().oldestFirst(versioned -> ids.contains(versioned.id()), request))
                .map(page -> page.map(VersionedArticle::id));
    }

    @Override
    public Uni<Void> handOver(Username from, Username to) {
        return table.updateWhere(
                file -> file.uploader().equals(from),
                file -> new ArticleFile(
                        file.original(),
                        file.options(),
                        file.articleId(),
                        to,
                        file.marks(),
                        file.latestResult(),
                        file.reported(),
                        file.version()));
    }
}
