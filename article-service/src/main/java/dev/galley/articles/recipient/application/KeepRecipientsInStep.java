package dev.galley.articles.recipient.application;

import dev.galley.articles.article.application.ChangeFollower;
import dev.galley.articles.article.domain.Change;
import dev.galley.articles.common.application.Chains;
import dev.galley.articles.common.application.Outbox;
import dev.galley.articles.common.domain.Keywords;
import dev.galley.articles.file.application.ArticleFiles;
import dev.galley.articles.file.application.Cleanup;
import dev.galley.articles.recipient.domain.Copy;
import dev.galley.articles.recipient.domain.Expiry;
import dev.galley.articles.recipient.domain.Recipient;
import dev.galley.events.Event;
import io.smallrye.mutiny.Uni;
import jakarta.inject.Singleton;
import java.util.List;
import java.util.Set;
import java.util.UUID;
import java.util.function.BiFunction;
import java.util.stream.Collectors;

/** Makes the copies anew when an embargo is set or moved, and ends the links when the article is taken back. */
@Singleton
public class KeepRecipientsInStep implements ChangeFollower {

    private final Recipients recipients;
    private final Copies copies;
    private final ArticleFiles files;
    private final PrintRun printRun;
    private final Cleanup cleanup;
    private final Outbox outbox;
    private final Expiry.Term term;

    public KeepRecipientsInStep(
            Recipients recipients,
            Copies copies,
            ArticleFiles files,
            PrintRun printRun,
            Cleanup cleanup,
            Outbox outbox,
            Expiry.Term term) {
        this.recipients = recipients;
        this.copies = copies;
        this.files = files;
        this.printRun = printRun;
        this.cleanup = cleanup;
        this.outbox = outbox;
        this.term = term;
    }

    @Override
    public Uni<Void> follow(Change change) {
        return switch (change.step()) {
            case SCHEDULED -> dropCopies(change, (current, emptied) -> renew(change, current, emptied));
            case WITHDRAWN, UNPUBLISHED, RETRACTED -> dropCopies(change, (current, emptied) -> end(change, current));
            default -> Chains.done();
        };
    }

    private Uni<Void> dropCopies(Change change, BiFunction<List<Recipient>, List<Copy>, Uni<Void>> then) {
        return recipients
                .current(change.id())
                .chain(current -> current.isEmpty()
                        ? Chains.done()
                        : copies.of(current.stream().map(Recipient::id).toList())
                                .chain(old -> {
                                    List<Copy> emptied =
                                            old.stream().map(Copy::nextEdition).toList();
                                    return cleanup.supersede(
                                                    old.stream()
                                                            .flatMap(copy -> copy.marking().keys().stream())
                                                            .toList(),
                                                    List.of())
                                            .chain(() -> copies.updateAll(emptied))
                                            .chain(() -> then.apply(current, emptied));
                                }));
    }

    private Uni<Void> renew(Change change, List<Recipient> current, List<Copy> emptied) {
        Expiry usual = term.usualFor(change.after(), change.time());
        List<Recipient> renewed = current.stream()
                .filter(recipient -> recipient.standing().isLive())
                .map(recipient -> recipient.renew(usual, change.time()))
                .toList();
        Set<UUID> ids = renewed.stream().map(Recipient::id).collect(Collectors.toSet());
        List<Copy> wanted = emptied.stream()
                .filter(copy -> ids.contains(copy.recipientId()))
                .toList();
        return recipients
                .updateAll(renewed)
                .chain(() -> files.lockAllOf(change.id()))
                .chain(enclosed -> printRun.order(change.filed(), enclosed, renewed, wanted))
                .chain(() -> printRun.settle(change.after(), renewed, wanted))
                .replaceWithVoid();
    }

    private Uni<Void> end(Change change, List<Recipient> current) {
        RecipientEvents events = new RecipientEvents(change.after(), change.time());
        List<Event> revocations = current.stream()
                .filter(recipient -> recipient.standing().isLive())
                .map(recipient -> events.revoked(recipient.end(), change.actor(), Keywords.of(change.step())))
                .toList();
        return recipients
                .updateAll(current.stream().map(Recipient::end).toList())
                .chain(() -> outbox.append(revocations));
    }
}
