package dev.galley.articles.file.application;

import dev.galley.articles.account.domain.Account;
import dev.galley.articles.article.application.ChangeFollower;
import dev.galley.articles.article.domain.Change;
import dev.galley.articles.article.domain.Step;
import dev.galley.articles.common.application.Chains;
import dev.galley.articles.common.application.Outbox;
import dev.galley.articles.file.domain.ArticleFile;
import dev.galley.events.Event;
import dev.galley.events.EventType;
import dev.galley.events.MarkRequested;
import io.smallrye.mutiny.Uni;
import jakarta.inject.Singleton;
import java.time.Clock;
import java.util.List;

/** Asks for the marks that each state calls for, and removes the files of a deleted draft. */
@Singleton
public class KeepFilesInStep implements ChangeFollower {

    private final ArticleFiles files;
    private final Cleanup cleanup;
    private final Outbox outbox;
    private final Clock clock;

    public KeepFilesInStep(ArticleFiles files, Cleanup cleanup, Outbox outbox, Clock clock) {
        this.files = files;
        this.cleanup = cleanup;
        this.outbox = outbox;
        this.clock = clock;
    }

    @Override
    public Uni<Void> follow(Change change) {
        if (change.after().manuscript().enclosures().isEmpty()) {
            return Chains.done();
        }
        return files.lockAllOf(change.id())
                .chain(all -> Chains.inTurn(
                        all,
                        file -> change.step() == Step.DELETED
                                ? remove(file, change.actor().orElseThrow())
                                : remark(file, change)));
    }

    Uni<Void> remove(ArticleFile file, Account actor) {
        return files.remove(file.id())
                .chain(() -> cleanup.erase(file.original()))
                .chain(() -> outbox.append(
                        EventType.FILE_REMOVED, clock.instant(), FileEvents.of(file.advancedBy(1), actor)));
    }

    private Uni<Void> remark(ArticleFile before, Change change) {
        ArticleFile after = before.following(change.after());
        if (after.equals(before)) {
            return Chains.done();
        }
        List<Event> requests = after.marks().stream()
                .filter(mark -> mark.request() > before.version())
                .map(mark -> new MarkRequested(
                        after.id(),
                        mark.request(),
                        change.id().value(),
                        FileEvents.originalOf(after),
                        FileEvents.markOf(after, mark.occasion(), change.filed())))
                .map(request -> Event.of(EventType.FILE_MARK_REQUESTED, change.time(), request))
                .toList();
        return files.update(after)
                .chain(() -> cleanup.supersede(before.markKeys(), after.markKeys()))
                .chain(() -> outbox.append(requests));
    }
}
