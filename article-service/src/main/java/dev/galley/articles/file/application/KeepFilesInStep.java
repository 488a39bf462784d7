package dev.galley.articles.file.application;

import dev.galley.articles.account.domain.Account;
import dev.galley.articles.article.application.ChangeFollower;
import dev.galley.articles.article.domain.Change;
import dev.galley.articles.article.domain.FiledArticle;
import dev.galley.articles.article.domain.Step;
import dev.galley.articles.common.application.Chains;
import dev.galley.articles.common.application.Outbox;
import dev.galley.articles.file.domain.ArticleFile;
import dev.galley.articles.file.domain.Marking;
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
                                : remark(file, change.filed(), change.time())));
    }

    /** Asks anew for the marks that are lost, and gives their number. The caller has locked the article and the file. */
    public Uni<Integer> remake(FiledArticle filed, ArticleFile file, Predicate<Marking> lost) {
        ArticleFile intact = file.forgetting(lost);
        return remark(intact, filed, clock.instant())
                .replaceWith(file.marks().size() - intact.marks().size());
    }

    Uni<Void> remove(ArticleFile file, Account actor) {
        return files.remove(file.id())
                .chain(() -> cleanup.erase(file.original()))
                .chain(() -> outbox.append(
                        EventType.FILE_REMOVED, clock.instant(), FileEvents.of(file.advancedBy(1), actor)));
    }

    private Uni<Void> remark(ArticleFile before, FiledArticle filed, Instant time) {
        ArticleFile after = before.following(filed.article());
        if (after.equals(before)) {
            return Chains.done();
        }
        List<Event> requests = after.marks().stream()
                .filter(mark -> mark.request() > before.version())
                .map(mark -> new MarkRequested(
                        after.id(),
                        mark.request(),
                        filed.id().value(),
                        FileEvents.originalOf(after),
                        FileEvents.markOf(after, mark.occasion(), filed)))
                .map(request -> Event.of(EventType.FILE_MARK_REQUESTED, time, request))
                .toList();
        return files.update(after)
                .chain(() -> cleanup.supersede(before.markKeys(), after.markKeys()))
                .chain(() -> outbox.append(requests));
    }
}
