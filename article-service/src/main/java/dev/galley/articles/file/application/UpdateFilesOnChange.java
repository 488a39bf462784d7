package dev.galley.articles.file.application;

import dev.galley.articles.account.domain.Account;
import dev.galley.articles.article.application.ArticleChangeHandler;
import dev.galley.articles.article.domain.ArticleChange;
import dev.galley.articles.article.domain.VersionedArticle;
import dev.galley.articles.async.application.Unis;
import dev.galley.articles.file.domain.ArticleFile;
import dev.galley.articles.file.domain.Marking;
import dev.galley.articles.outbox.application.Outbox;
import dev.galley.events.Event;
import dev.galley.events.EventType;
import dev.galley.events.MarkRequested;
import io.smallrye.mutiny.Uni;
import jakarta.inject.Singleton;
import java.time.Clock;
import java.time.Instant;
import java.util.List;
import java.util.function.Predicate;

/** Asks for the marks that each state calls for, and removes the files of a deleted draft. */
@Singleton
public class UpdateFilesOnChange implements ArticleChangeHandler {

    private final ArticleFiles files;
    private final ObjectCleanup cleanup;
    private final Outbox outbox;
    private final Clock clock;

    public UpdateFilesOnChange(ArticleFiles files, ObjectCleanup cleanup, Outbox outbox, Clock clock) {
        this.files = files;
        this.cleanup = cleanup;
        this.outbox = outbox;
        this.clock = clock;
    }

    @Override
    public Uni<Void> handle(ArticleChange change) {
        if (change.after().manuscript().attachments().isEmpty()) {
            return Unis.done();
        }
        return files.lockAllOf(change.id()).chain(all -> Unis.forEachInOrder(all, file -> update(file, change)));
    }

    private Uni<Void> update(ArticleFile file, ArticleChange change) {
        return switch (change.step()) {
            case DELETED -> remove(file, change.actor().orElseThrow());
            case DRAFTED,
                    EDITED,
                    SUBMITTED,
                    APPROVAL_RECORDED,
                    APPROVED,
                    CHANGES_REQUESTED,
                    WITHDRAWN,
                    SCHEDULED,
                    PUBLISHED,
                    UNPUBLISHED,
                    RETRACTED,
                    COMMENTED,
                    REVIEWERS_NAMED,
                    REVIEW_DUE,
                    HANDED_OVER -> requestMissingMarks(file, change.versioned(), change.time());
        };
    }

    /**
     * Asks anew for the marks that are lost, and gives their number. The caller has locked the article and the file.
     */
    public Uni<Integer> requestAgain(VersionedArticle versioned, ArticleFile file, Predicate<Marking> lost) {
        ArticleFile intact = file.withoutMarks(lost);
        return requestMissingMarks(intact, versioned, clock.instant())
                .replaceWith(file.marks().size() - intact.marks().size());
    }

    Uni<Void> remove(ArticleFile file, Account actor) {
        return files.remove(file.id())
                .chain(() -> cleanup.discardAllOf(file.original()))
                .chain(() -> outbox.append(
                        EventType.FILE_REMOVED, clock.instant(), FileEvents.of(file.afterEvents(1), actor)));
    }

    private Uni<Void> requestMissingMarks(ArticleFile before, VersionedArticle versioned, Instant time) {
        ArticleFile after = before.withMarksFor(versioned.article());
        if (after.equals(before)) {
            return Unis.done();
        }
        List<Event> requests = after.marks().stream()
                .filter(mark -> mark.request() > before.version())
                .map(mark -> new MarkRequested(
                        after.id(),
                        mark.request(),
                        versioned.id().value(),
                        FileEvents.originalOf(after),
                        FileEvents.markOf(after, mark.context(), versioned)))
                .map(request -> Event.of(EventType.FILE_MARK_REQUESTED, time, request))
                .toList();
        return files.update(after)
                .chain(() -> cleanup.discardUnused(before.markKeys(), after.markKeys()))
                .chain(() -> outbox.append(requests));
    }
}
