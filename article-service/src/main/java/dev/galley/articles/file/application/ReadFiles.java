package dev.galley.articles.file.application;

import dev.galley.articles.account.domain.Caller;
import dev.galley.articles.article.application.Articles;
import dev.galley.articles.article.application.ReadArticles;
import dev.galley.articles.article.domain.Article;
import dev.galley.articles.article.domain.ArticleId;
import dev.galley.articles.article.domain.ArticleRights;
import dev.galley.articles.article.domain.VersionedArticle;
import dev.galley.articles.input.domain.Refusal;
import io.smallrye.mutiny.Uni;
import jakarta.inject.Singleton;
import java.util.List;
import java.util.Optional;
import java.util.UUID;

/** Whoever may see an article may list its files. */
@Singleton
public class ReadFiles {

    private final ArticleFiles files;
    private final Articles articles;
    private final ReadArticles readArticles;

    public ReadFiles(ArticleFiles files, Articles articles, ReadArticles readArticles) {
        this.files = files;
        this.articles = articles;
        this.readArticles = readArticles;
    }

    public Uni<FileWithArticle> get(Caller caller, UUID id) {
        return files.find(id)
                .map(found -> found.orElseThrow(() -> Refusal.notFound("file")))
                .chain(file -> articles.find(file.articleId())
                        .map(found -> new FileWithArticle(
                                file, requireVisible(caller, found).article())));
    }

    public Uni<List<FileWithArticle>> of(Caller caller, ArticleId id) {
        return readArticles.get(caller, id).chain(versioned -> of(caller, versioned.article()));
    }

    public Uni<List<FileWithArticle>> of(Caller caller, Article article) {
        new ArticleRights(caller, article).requireMaySee("article");
        return files.of(article.id())
                .map(all -> all.stream()
                        .filter(file -> article.manuscript().attachments().contains(file.attachment()))
                        .map(file -> new FileWithArticle(file, article))
                        .toList());
    }

    static VersionedArticle requireVisible(Caller caller, Optional<VersionedArticle> found) {
        VersionedArticle versioned = found.orElseThrow(() -> Refusal.notFound("file"));
        new ArticleRights(caller, versioned.article()).requireMaySee("file");
        return versioned;
    }
}
