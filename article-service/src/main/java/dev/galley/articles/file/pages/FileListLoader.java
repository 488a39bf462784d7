package dev.galley.articles.file.pages;

import dev.galley.articles.account.domain.Caller;
import dev.galley.articles.article.application.CheckArticle;
import dev.galley.articles.article.application.ReadArticles;
import dev.galley.articles.article.domain.Action;
import dev.galley.articles.article.domain.Article;
import dev.galley.articles.article.domain.ArticleId;
import dev.galley.articles.article.domain.ArticleRights;
import dev.galley.articles.article.pages.ArticleSummary;
import dev.galley.articles.file.application.ReadFiles;
import dev.galley.articles.input.domain.Limits;
import io.smallrye.mutiny.Uni;
import jakarta.inject.Singleton;

/** Loads the {@link FileList} of an article. */
@Singleton
public class FileListLoader {

    private final ReadArticles articles;
    private final ReadFiles files;
    private final Limits limits;
    private final CheckArticle checkArticle;

    public FileListLoader(ReadArticles articles, ReadFiles files, Limits limits, CheckArticle checkArticle) {
        this.articles = articles;
        this.files = files;
        this.limits = limits;
        this.checkArticle = checkArticle;
    }

    public Uni<FileList> load(Caller caller, ArticleId id) {
        return articles.get(caller, id).chain(versioned -> load(caller, versioned.article()));
    }

    public Uni<FileList> load(Caller caller, Article article) {
        ArticleRights rights = new ArticleRights(caller, article);

        return checkArticle
                .check(caller, article)
                .chain(checks -> files.of(caller, article)
                        .map(all -> new FileList(
                                ArticleSummary.pathOf(article.id()) + "/files",
                                all.stream()
                                        .map(file -> FileList.Item.of(file, checks))
                                        .toList(),
                                checks,
                                rights.allowedActions().contains(Action.EDIT),
                                rights.isOwnerOrEditor(),
                                limits.fileSize().max())));
    }
}
