package dev.galley.articles.file.application;

import dev.galley.articles.account.domain.Caller;
import dev.galley.articles.article.application.ArticleChanges;
import dev.galley.articles.article.application.ReadArticles;
import dev.galley.articles.article.domain.Action;
import dev.galley.articles.article.domain.ArticleId;
import dev.galley.articles.article.domain.Draft;
import dev.galley.articles.article.domain.FiledArticle;
import dev.galley.articles.article.domain.Precondition;
import dev.galley.articles.article.domain.Rights;
import dev.galley.articles.common.application.Outbox;
import dev.galley.articles.common.application.Transactions;
import dev.galley.articles.common.domain.Limits;
import dev.galley.articles.common.domain.Refusal;
import dev.galley.articles.file.domain.ArticleFile;
import dev.galley.articles.file.domain.MarkingChoice;
import dev.galley.articles.file.domain.Original;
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
    private static final Duration UNCLAIMED = Duration.ofDays(1);

    private final ReadArticles articles;
    private final ArticleChanges changes;
    private final ArticleFiles files;
    private final FileStore store;
    private final Discards discards;
    private final Outbox outbox;
    private final Limits limits;
    private final Transactions transactions;
    private final Clock clock;

    public UploadFile(
            ReadArticles articles,
            ArticleChanges changes,
            ArticleFiles files,
            FileStore store,
            Discards discards,
            Outbox outbox,
            Limits limits,
            Transactions transactions,
            Clock clock) {
        this.articles = articles;
        this.changes = changes;
        this.files = files;
        this.store = store;
        this.discards = discards;
        this.outbox = outbox;
        this.limits = limits;
        this.transactions = transactions;
        this.clock = clock;
    }

    /** Refuses what can be refused before a byte is read. */
    public Uni<Void> admit(Caller caller, ArticleId id) {
        return articles.get(caller, id)
                .invoke(filed -> draftWithRoom(caller, filed, limits))
                .replaceWithVoid();
    }

    /** Checks the caller alone. A repeat must get its first answer even though the article has left the draft since. */
    public Uni<Void> admitRepeat(Caller caller, ArticleId id) {
        return articles.get(caller, id)
                .invoke(filed -> new Rights(caller, filed.article()).require(Action.EDIT))
                .replaceWithVoid();
    }

    /** Stores the original and runs {@code claim}. If that does not {@link #attach} it, it is deleted again. */
    public <T> Uni<T> staging(Original original, Path bytes, Supplier<Uni<T>> claim) {
        return transactions
                .atomically(() ->
                        discards.plan(List.of(original.key()), clock.instant().plus(UNCLAIMED)))
                .chain(() -> store.put(original.key(), bytes))
                .chain(claim::get)
                .eventually(() -> transactions
                        .atomically(() -> discards.hasten(original.key(), clock.instant()))
                        .onFailure()
                        .recoverWithNull());
    }

    public Uni<AttachedFile> attach(
            Caller caller, ArticleId id, Precondition precondition, Original original, MarkingChoice choice) {
        return transactions.atomically(() -> changes.lock(id).chain(filed -> {
            Draft draft = draftWithRoom(caller, filed, limits);
            precondition.check(filed);
            ArticleFile file = ArticleFile.uploaded(original, choice, id, caller.username());
            return claim(original)
                    .chain(() -> files.add(file))
                    .chain(() ->
                            outbox.append(EventType.FILE_UPLOADED, clock.instant(), FileEvents.of(file, caller.user())))
                    .chain(() -> changes.edit(
                            filed, draft, caller.user(), draft.manuscript().with(file.enclosure())))
                    .map(edited -> new AttachedFile(file, edited.article()));
        }));
    }

    static Draft draftWithRoom(Caller caller, FiledArticle filed, Limits limits) {
        Draft draft = new Rights(caller, filed.article()).requireDraft(Action.EDIT);
        limits.filesPerArticle()
                .check("The number of files", draft.manuscript().enclosures().size() + 1L);
        return draft;
    }

    private Uni<Boolean> claim(Original original) {
        return discards.cancel(original.key()).invoke(stillThere -> {
            if (!stillThere) {
                throw new Refusal(Refusal.Kind.UNAVAILABLE, "The upload took too long to store; send it again");
            }
        });
    }
}
