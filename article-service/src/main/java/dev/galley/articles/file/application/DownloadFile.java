package dev.galley.articles.file.application;

import dev.galley.articles.account.domain.Caller;
import dev.galley.articles.article.application.Articles;
import dev.galley.articles.article.application.HistoryWriter;
import dev.galley.articles.article.domain.Article;
import dev.galley.articles.article.domain.ArticleId;
import dev.galley.articles.article.domain.ArticleRights;
import dev.galley.articles.article.domain.VersionedArticle;
import dev.galley.articles.async.application.Unis;
import dev.galley.articles.database.application.Transactions;
import dev.galley.articles.file.domain.ArticleFile;
import dev.galley.articles.file.domain.Marking;
import dev.galley.articles.file.domain.Original;
import dev.galley.articles.file.domain.StoredBytes;
import dev.galley.articles.input.domain.Refusal;
import io.smallrye.mutiny.Uni;
import jakarta.inject.Singleton;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.UUID;

/**
 * Whoever may see an article may download its files, marked. From review until publication, each user gets a copy of
 * their own, or the history says that theirs cannot be traced.
 */
@Singleton
public class DownloadFile {

    /** The detail of a download before publication that says whether the copy names its reader. */
    public static final String TRACEABLE = "traceable";

    private record Source(ArticleFile file, VersionedArticle versioned) {}

    private final ArticleFiles files;
    private final Articles articles;
    private final ProvideStaffCopy staffCopies;
    private final HistoryWriter history;
    private final Transactions transactions;

    public DownloadFile(
            ArticleFiles files,
            Articles articles,
            ProvideStaffCopy staffCopies,
            HistoryWriter history,
            Transactions transactions) {
        this.files = files;
        this.articles = articles;
        this.staffCopies = staffCopies;
        this.history = history;
        this.transactions = transactions;
    }

    public Uni<Download> marked(Caller caller, UUID id) {
        return find(caller, id).chain(source -> {
            Article article = source.versioned().article();
            Marking marking = source.file().markingFor(article);
            Uni<Optional<StoredBytes>> own =
                    article.status().awaitsPublication() && marking instanceof Marking.Ready shared
                            ? staffCopies.bytesFor(caller.user(), source.versioned(), source.file(), shared)
                            : Unis.just(Optional.empty());
            return own.map(bytes -> download(
                    caller, source, bytes.orElseGet(marking::bytes), detailsOf(source, "marked", bytes.isPresent())));
        });
    }

    public Uni<Download> original(Caller caller, UUID id) {
        return find(caller, id)
                .invoke(source -> new ArticleRights(caller, source.versioned().article()).requireOwnerOrEditor())
                .map(source -> download(
                        caller, source, source.file().original().bytes(), detailsOf(source, "original", false)));
    }

    private Uni<Source> find(Caller caller, UUID id) {
        return files.find(id)
                .map(found -> found.orElseThrow(() -> Refusal.notFound("file")))
                .chain(file -> articles.find(file.articleId())
                        .map(found -> new Source(file, ReadFiles.requireVisible(caller, found))));
    }

    /** A copy's code stays out of the history, where a colleague could read it and put it on a leak of their own. */
    private static Map<String, String> detailsOf(Source source, String copy, boolean traceable) {
        Original original = source.file().original();
        Map<String, String> details = new HashMap<>(Map.of(
                "fileId", original.fileId().toString(), "file", original.name().value(), "copy", copy));
        if (source.versioned().article().status().awaitsPublication()) {
            details.put(TRACEABLE, Boolean.toString(traceable));
        }
        return details;
    }

    /** The public's downloads name nobody, and must not be able to make a history grow: they are not entered. */
    private Download download(Caller caller, Source source, StoredBytes bytes, Map<String, String> details) {
        ArticleId id = source.versioned().id();
        return new Download(
                id,
                source.file().original().name(),
                bytes,
                fromStart -> caller.isSignedIn() ? recordDownload(caller, id, details, fromStart) : Unis.done());
    }

    private Uni<Void> recordDownload(Caller caller, ArticleId id, Map<String, String> details, boolean fromStart) {
        return transactions.atomically(() -> articles.lock(id)
                .map(found -> ReadFiles.requireVisible(caller, found).article())
                .chain(article -> (fromStart ? Unis.just(false) : history.endsWith(id, caller, details))
                        .chain(continuation -> continuation
                                ? Unis.done()
                                : history.recordAction(article, "downloaded", caller, details))));
    }
}
