package dev.galley.articles.file.application;

import dev.galley.articles.account.domain.Caller;
import dev.galley.articles.account.domain.Username;
import dev.galley.articles.article.application.Articles;
import dev.galley.articles.article.application.Chronicle;
import dev.galley.articles.article.application.ReadArticles;
import dev.galley.articles.article.domain.Article;
import dev.galley.articles.article.domain.ArticleId;
import dev.galley.articles.article.domain.FiledArticle;
import dev.galley.articles.article.domain.Rights;
import dev.galley.articles.common.application.Chains;
import dev.galley.articles.common.application.Transactions;
import dev.galley.articles.common.domain.Refusal;
import dev.galley.articles.file.domain.Original;
import dev.galley.articles.file.domain.StoredBytes;
import io.smallrye.mutiny.Uni;
import jakarta.inject.Singleton;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.UUID;

/** Files follow their article: who may see it may fetch their marked copies. */
@Singleton
public class ReadFiles {

    private final ArticleFiles files;
    private final Articles articles;
    private final ReadArticles reading;
    private final Chronicle chronicle;
    private final Transactions transactions;

    public ReadFiles(
            ArticleFiles files,
            Articles articles,
            ReadArticles reading,
            Chronicle chronicle,
            Transactions transactions) {
        this.files = files;
        this.articles = articles;
        this.reading = reading;
        this.chronicle = chronicle;
        this.transactions = transactions;
    }

    public Uni<AttachedFile> get(Caller caller, UUID id) {
        return files.find(id)
                .map(found -> found.orElseThrow(() -> Refusal.notFound("file")))
                .chain(file ->
                        articles.find(file.articleId()).map(found -> new AttachedFile(file, seenBy(caller, found))));
    }

    public Uni<List<AttachedFile>> of(Caller caller, ArticleId id) {
        return reading.get(caller, id).chain(filed -> of(caller, filed.article()));
    }

    public Uni<List<AttachedFile>> of(Caller caller, Article article) {
        if (!new Rights(caller, article).maySee()) {
            throw Refusal.notFound("article");
        }
        return files.of(article.id())
                .map(all -> all.stream()
                        .filter(file -> article.manuscript().enclosures().contains(file.enclosure()))
                        .map(file -> new AttachedFile(file, article))
                        .toList());
    }

    public Uni<Download> marked(Caller caller, UUID id) {
        return get(caller, id)
                .map(attached -> download(caller, attached, attached.marking().deliverable(), "marked"));
    }

    public Uni<Download> original(Caller caller, UUID id) {
        return get(caller, id)
                .invoke(attached -> new Rights(caller, attached.article()).requireKeeper())
                .map(attached ->
                        download(caller, attached, attached.file().original().bytes(), "original"));
    }

    /** The public's downloads name nobody, and must not be able to make a history grow: they are not entered. */
    private Download download(Caller caller, AttachedFile attached, StoredBytes bytes, String copy) {
        Original original = attached.file().original();
        ArticleId id = attached.article().id();
        Map<String, String> details = Map.of(
                "fileId", original.fileId().toString(), "file", original.name().value(), "copy", copy);
        return new Download(
                id,
                original.name(),
                bytes,
                fromStart -> caller.isSignedIn() ? sign(caller, id, details, fromStart) : Chains.done());
    }

    private Uni<Void> sign(Caller caller, ArticleId id, Map<String, String> details, boolean fromStart) {
        Optional<Username> actor = Optional.of(caller.username());
        return transactions.atomically(() -> articles.lock(id)
                .map(found -> seenBy(caller, found))
                .chain(article -> (fromStart ? Chains.just(false) : chronicle.endsWith(id, actor, details))
                        .chain(goingOn ->
                                goingOn ? Chains.done() : chronicle.note(article, "downloaded", actor, details))));
    }

    private static Article seenBy(Caller caller, Optional<FiledArticle> found) {
        return found.map(FiledArticle::article)
                .filter(article -> new Rights(caller, article).maySee())
                .orElseThrow(() -> Refusal.notFound("file"));
    }
}
