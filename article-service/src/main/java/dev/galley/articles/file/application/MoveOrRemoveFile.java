package dev.galley.articles.file.application;

import dev.galley.articles.account.domain.Caller;
import dev.galley.articles.article.application.ArticleWriter;
import dev.galley.articles.article.domain.Action;
import dev.galley.articles.article.domain.ArticleId;
import dev.galley.articles.article.domain.ArticleRights;
import dev.galley.articles.article.domain.Draft;
import dev.galley.articles.article.domain.VersionedArticle;
import dev.galley.articles.async.application.Unis;
import dev.galley.articles.database.application.Transactions;
import dev.galley.articles.file.domain.ArticleFile;
import dev.galley.articles.input.domain.Limits;
import dev.galley.articles.outbox.application.Outbox;
import dev.galley.events.EventType;
import io.smallrye.mutiny.Uni;
import jakarta.inject.Singleton;
import java.time.Clock;
import java.util.Collections;
import java.util.List;
import java.util.UUID;

/** Takes a file out of a draft, for good or into another draft. */
@Singleton
public class MoveOrRemoveFile {

    private final ReadFiles readFiles;
    private final ArticleWriter writer;
    private final ArticleFiles files;
    private final UpdateFilesOnChange fileUpdates;
    private final Outbox outbox;
    private final Limits limits;
    private final Transactions transactions;
    private final Clock clock;

    public MoveOrRemoveFile(
            ReadFiles readFiles,
            ArticleWriter writer,
            ArticleFiles files,
            UpdateFilesOnChange fileUpdates,
            Outbox outbox,
            Limits limits,
            Transactions transactions,
            Clock clock) {
        this.readFiles = readFiles;
        this.writer = writer;
        this.files = files;
        this.fileUpdates = fileUpdates;
        this.outbox = outbox;
        this.limits = limits;
        this.transactions = transactions;
        this.clock = clock;
    }

    public Uni<Void> remove(Caller caller, UUID fileId) {
        return transactions.atomically(() -> readFiles
                .get(caller, fileId)
                .chain(seen -> writer.lock(seen.article().id()))
                .chain(source -> files.lockIn(source.id(), fileId).call(file -> detach(caller, source, file)))
                .chain(file -> fileUpdates.remove(file, caller.user())));
    }

    /** The file keeps its id and its objects, whose keys do not name the article. */
    public Uni<FileWithArticle> move(Caller caller, UUID fileId, ArticleId targetId) {
        return transactions.atomically(() -> readFiles.get(caller, fileId).chain(seen -> {
            ArticleId sourceId = seen.article().id();
            if (sourceId.equals(targetId)) {
                new ArticleRights(caller, seen.article()).requireDraft(Action.EDIT);
                return Unis.just(seen);
            }
            return writer.lock(Collections.min(List.of(sourceId, targetId), ArticleId.LOCK_ORDER))
                    .chain(() -> writer.lock(sourceId))
                    .chain(source -> writer.lock(targetId).chain(target -> move(caller, fileId, source, target)));
        }));
    }

    private Uni<FileWithArticle> move(Caller caller, UUID fileId, VersionedArticle source, VersionedArticle target) {
        Draft receiving = UploadFile.draftWithRoom(caller, target, limits);
        return files.lockIn(source.id(), fileId)
                .map(file -> file.movedTo(target.id()))
                .call(files::update)
                .call(moved ->
                        outbox.append(EventType.FILE_MOVED, clock.instant(), FileEvents.of(moved, caller.user())))
                .call(moved -> detach(caller, source, moved))
                .chain(moved -> writer.edit(
                                target,
                                receiving.withContributor(moved.uploader()),
                                caller,
                                receiving.manuscript().with(moved.attachment()))
                        .map(edited -> new FileWithArticle(moved, edited.article())));
    }

    private Uni<VersionedArticle> detach(Caller caller, VersionedArticle source, ArticleFile file) {
        Draft draft = new ArticleRights(caller, source.article()).requireDraft(Action.EDIT);
        return writer.edit(source, draft, caller, draft.manuscript().without(file.id()));
    }
}
