package dev.galley.articles.file.application;

import dev.galley.articles.account.domain.Caller;
import dev.galley.articles.article.application.ArticleChanges;
import dev.galley.articles.article.domain.Action;
import dev.galley.articles.article.domain.ArticleId;
import dev.galley.articles.article.domain.Draft;
import dev.galley.articles.article.domain.FiledArticle;
import dev.galley.articles.article.domain.Rights;
import dev.galley.articles.common.application.Chains;
import dev.galley.articles.common.application.Outbox;
import dev.galley.articles.common.application.Transactions;
import dev.galley.articles.common.domain.Limits;
import dev.galley.articles.file.domain.ArticleFile;
import dev.galley.events.EventType;
import io.smallrye.mutiny.Uni;
import jakarta.inject.Singleton;
import java.time.Clock;
import java.util.Collections;
import java.util.List;
import java.util.UUID;

/** Takes a file out of a draft, for good or into another draft. */
@Singleton
public class RearrangeFiles {

    private final ReadFiles reading;
    private final ArticleChanges changes;
    private final ArticleFiles files;
    private final KeepFilesInStep steps;
    private final Outbox outbox;
    private final Limits limits;
    private final Transactions transactions;
    private final Clock clock;

    public RearrangeFiles(
            ReadFiles reading,
            ArticleChanges changes,
            ArticleFiles files,
            KeepFilesInStep steps,
            Outbox outbox,
            Limits limits,
            Transactions transactions,
            Clock clock) {
        this.reading = reading;
        this.changes = changes;
        this.files = files;
        this.steps = steps;
        this.outbox = outbox;
        this.limits = limits;
        this.transactions = transactions;
        this.clock = clock;
    }

    public Uni<Void> remove(Caller caller, UUID fileId) {
        return transactions.atomically(() -> reading.get(caller, fileId)
                .chain(seen -> changes.lock(seen.article().id()))
                .chain(source -> files.lockIn(source.id(), fileId).call(file -> takeOut(caller, source, file)))
                .chain(file -> steps.remove(file, caller.user())));
    }

    /** The file keeps its id and its objects, whose keys do not name the article. */
    public Uni<AttachedFile> move(Caller caller, UUID fileId, ArticleId targetId) {
        return transactions.atomically(() -> reading.get(caller, fileId).chain(seen -> {
            ArticleId sourceId = seen.article().id();
            if (sourceId.equals(targetId)) {
                new Rights(caller, seen.article()).requireDraft(Action.EDIT);
                return Chains.just(seen);
            }
            return changes.lock(Collections.min(List.of(sourceId, targetId), ArticleId.LOCK_ORDER))
                    .chain(() -> changes.lock(sourceId))
                    .chain(source -> changes.lock(targetId).chain(target -> move(caller, fileId, source, target)));
        }));
    }

    private Uni<AttachedFile> move(Caller caller, UUID fileId, FiledArticle source, FiledArticle target) {
        Draft receiving = UploadFile.draftWithRoom(caller, target, limits);
        return files.lockIn(source.id(), fileId)
                .map(file -> file.movedTo(target.id()))
                .call(files::update)
                .call(moved ->
                        outbox.append(EventType.FILE_MOVED, clock.instant(), FileEvents.of(moved, caller.user())))
                .call(moved -> takeOut(caller, source, moved))
                .chain(moved -> changes.edit(
                                target,
                                receiving.crediting(moved.uploader()),
                                caller.user(),
                                receiving.manuscript().with(moved.enclosure()))
                        .map(edited -> new AttachedFile(moved, edited.article())));
    }

    private Uni<FiledArticle> takeOut(Caller caller, FiledArticle source, ArticleFile file) {
        Draft draft = new Rights(caller, source.article()).requireDraft(Action.EDIT);
        return changes.edit(source, draft, caller.user(), draft.manuscript().without(file.id()));
    }
}
