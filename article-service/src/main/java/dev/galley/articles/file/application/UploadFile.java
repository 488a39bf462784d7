package dev.galley.articles.file.application;

import dev.galley.articles.account.domain.Caller;
import dev.galley.articles.article.application.ArticleWriter;
import dev.galley.articles.article.application.ReadArticles;
import dev.galley.articles.article.domain.Action;
import dev.galley.articles.article.domain.ArticleId;
import dev.galley.articles.article.domain.ArticleRights;
import dev.galley.articles.article.domain.Draft;
import dev.galley.articles.article.domain.Precondition;
import dev.galley.articles.article.domain.VersionedArticle;
import dev.galley.articles.database.application.Transactions;
import dev.galley.articles.file.domain.ArticleFile;
import dev.galley.articles.file.domain.MarkingOptions;
import dev.galley.articles.file.domain.Original;
import dev.galley.articles.input.domain.Limits;
import dev.galley.articles.input.domain.Refusal;
import dev.galley.articles.outbox.application.Outbox;
import dev.galley.events.EventType;
import io.smallrye.mutiny.Uni;
import jakarta.inject.Singleton;
import java.nio.file.Path;
import java.time.Clock;
import java.time.Duration;
import java.util.List;
import java.util.function.Supplier;

/** Brings a file into a draft. The bytes go to storage first, so that no transaction waits for them. */
@Singleton
public class UploadFile {

    /** An original is deleted after this long unless a commit claimed it: that covers a crash in mid-upload. */
    private static final Duration UNCLAIMED_LIFETIME = Duration.ofDays(1);

    private final ReadArticles articles;
    private final ArticleWriter writer;
    private final ArticleFiles files;
    private final FileStore store;
    private final PendingDeletions deletions;
    private final Outbox outbox;
    private final Limits limits;
    private final Transactions transactions;
    private final Clock clock;

    public UploadFile(
            ReadArticles articles,
            ArticleWriter writer,
            ArticleFiles files,
            FileStore store,
            PendingDeletions deletions,
            Outbox outbox,
            Limits limits,
            Transactions transactions,
            Clock clock) {
        this.articles = articles;
        this.writer = writer;
        this.files = files;
        this.store = store;
        this.deletions = deletions;
        this.outbox = outbox;
        this.limits = limits;
        this.transactions = transactions;
        this.clock = clock;
    }

    /** Refuses what can be refused before a byte is read. */
    public Uni<Void> checkAllowed(Caller caller, ArticleId id) {
        return articles.get(caller, id)
                .invoke(versioned -> draftWithRoom(caller, versioned, limits))
                .replaceWithVoid();
    }

    /** Checks the caller alone. A repeat must get its first answer even though the article has left the draft since. */
    public Uni<Void> checkRepeatAllowed(Caller caller, ArticleId id) {
        return articles.get(caller, id)
                .invoke(versioned -> new ArticleRights(caller, versioned.article()).require(Action.EDIT))
                .replaceWithVoid();
    }

    /** Stores the original and runs {@code claim}. If that does not {@link #attach} it, it is deleted again. */
    public <T> Uni<T> storeAndThen(Original original, Path bytes, Supplier<Uni<T>> claim) {
        return transactions
                .atomically(() -> deletions.schedule(
                        List.of(original.key()), clock.instant().plus(UNCLAIMED_LIFETIME)))
                .chain(() -> store.put(original.key(), bytes))
                .chain(claim::get)
                .eventually(() -> transactions
                        .atomically(() -> deletions.reschedule(original.key(), clock.instant()))
                        .onFailure()
                        .recoverWithNull());
    }

    public Uni<FileWithArticle> attach(
            Caller caller, ArticleId id, Precondition precondition, Original original, MarkingOptions options) {
        return transactions.atomically(() -> writer.lock(id).chain(versioned -> {
            Draft draft = draftWithRoom(caller, versioned, limits);
            precondition.check(versioned);
            ArticleFile file = ArticleFile.uploaded(original, options, id, caller.username());
            return claim(original)
                    .chain(() -> files.add(file))
                    .chain(() ->
                            outbox.append(EventType.FILE_UPLOADED, clock.instant(), FileEvents.of(file, caller.user())))
                    .chain(() -> writer.edit(
                            versioned, draft, caller, draft.manuscript().with(file.attachment())))
                    .map(edited -> new FileWithArticle(file, edited.article()));
        }));
    }

    static Draft draftWithRoom(Caller caller, VersionedArticle versioned, Limits limits) {
        Draft draft = new ArticleRights(caller, versioned.article()).requireDraft(Action.EDIT);
        limits.filesPerArticle()
                .check("The number of files", draft.manuscript().attachments().size() + 1L);
        return draft;
    }

    private Uni<Boolean> claim(Original original) {
        return deletions.cancel(original.key()).invoke(stillThere -> {
            if (!stillThere) {
                throw new Refusal(Refusal.Kind.UNAVAILABLE, "The upload took too long to store; send it again");
            }
        });
    }
}
