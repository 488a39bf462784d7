package dev.galley.articles.file.application;

import dev.galley.articles.account.domain.Caller;
import dev.galley.articles.article.application.Articles;
import dev.galley.articles.article.application.HistoryWriter;
import dev.galley.articles.article.application.ReadArticles;
import dev.galley.articles.article.domain.Article;
import dev.galley.articles.article.domain.ArticleId;
import dev.galley.articles.article.domain.ArticleRights;
import dev.galley.articles.article.domain.VersionedArticle;
import dev.galley.articles.async.application.Unis;
import dev.galley.articles.database.application.Transactions;
import dev.galley.articles.file.domain.Original;
import dev.galley.articles.file.domain.StoredBytes;
import dev.galley.articles.input.domain.Refusal;
import io.smallrye.mutiny.Uni;
import jakarta.inject.Singleton;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.UUID;

/** Whoever may see an article may list its files and download their marked copies. */
@Singleton
public class ReadFiles {

    private final ArticleFiles files;
    private final Articles articles;
    private final ReadArticles readArticles;
    private final HistoryWriter history;
    private final Transactions transactions;

    public ReadFiles(
            ArticleFiles files,
            Articles articles,
            ReadArticles readArticles,
            HistoryWriter history,
            Transactions transactions) {
        this.files = files;
        this.articles = articles;
        this.readArticles = readArticles;
        this.history = history;
        this.transactions = transactions;
    }

    public Uni<FileWithArticle> get(Caller caller, UUID id) {
        return files.find(id)
                .map(found -> found.orElseThrow(() -> Refusal.notFound("file")))
                .chain(file -> articles.find(file.articleId())
                        .map(found -> new FileWithArticle(file, requireVisible(caller, found))));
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

    public Uni<Download> marked(Caller caller, UUID id) {
        return get(caller, id)
                .map(attached -> download(caller, attached, attached.marking().bytes(), "marked"));
    }

    public Uni<Download> original(Caller caller, UUID id) {
        return get(caller, id)
                .invoke(attached -> new ArticleRights(caller, attached.article()).requireOwnerOrEditor())
                .map(attached ->
                        download(caller, attached, attached.file().original().bytes(), "original"));
    }

    /** The public's downloads name nobody, and must not be able to make a history grow: they are not entered. */
    private Download download(Caller caller, FileWithArticle attached, StoredBytes bytes, String copy) {
        Original original = attached.file().original();
        ArticleId id = attached.article().id();
        Map<String, String> details = Map.of(
                "fileId", original.fileId().toString(), "file", original.name().value(), "copy", copy);
        return new Download(
                id,
                original.name(),
                bytes,
                fromStart -> caller.isSignedIn() ? recordDownload(caller, id, details, fromStart) : Unis.done());
    }

    private Uni<Void> recordDownload(Caller caller, ArticleId id, Map<String, String> details, boolean fromStart) {

        return transactions.atomically(() -> articles.lock(id)
                .map(found -> requireVisible(caller, found))
                .chain(article -> (fromStart ? Unis.just(false) : history.endsWith(id, caller, details))
                        .chain(continuation -> continuation
                                ? Unis.done()
                                : history.recordAction(article, "downloaded", caller, details))));
    }

    private static Article requireVisible(Caller caller, Optional<VersionedArticle> found) {
        Article article = found.orElseThrow(() -> Refusal.notFound("file")).article();
        new ArticleRights(caller, article).requireMaySee("file");
        return article;
    }
}
