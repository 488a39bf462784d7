package dev.galley.articles.recipient.application;

import dev.galley.articles.article.application.ArticleChangeHandler;
import dev.galley.articles.article.domain.ArticleChange;
import dev.galley.articles.async.application.Unis;
import dev.galley.articles.file.application.ArticleFiles;
import dev.galley.articles.file.application.ObjectCleanup;
import dev.galley.articles.input.domain.Keywords;
import dev.galley.articles.outbox.application.Outbox;
import dev.galley.articles.recipient.domain.LinkExpiry;
import dev.galley.articles.recipient.domain.PersonalCopy;
import dev.galley.articles.recipient.domain.Recipient;
import dev.galley.events.Event;
import io.smallrye.mutiny.Uni;
import jakarta.inject.Singleton;
import java.util.List;
import java.util.Set;
import java.util.UUID;
import java.util.function.Function;
import java.util.stream.Collectors;

/** Makes the copies anew when an embargo is set or moved, and ends the links when the article is taken back. */
@Singleton
public class UpdateRecipientsOnChange implements ArticleChangeHandler {

    private final Recipients recipients;
    private final PersonalCopies copies;
    private final ArticleFiles files;
    private final OrderCopies orderCopies;
    private final ObjectCleanup cleanup;
    private final Outbox outbox;
    private final LinkExpiry.DefaultLifetime defaultLifetime;

    public UpdateRecipientsOnChange(
            Recipients recipients,
            PersonalCopies copies,
            ArticleFiles files,
            OrderCopies orderCopies,
            ObjectCleanup cleanup,
            Outbox outbox,
            LinkExpiry.DefaultLifetime defaultLifetime) {
        this.recipients = recipients;
        this.copies = copies;
        this.files = files;
        this.orderCopies = orderCopies;
        this.cleanup = cleanup;
        this.outbox = outbox;
        this.defaultLifetime = defaultLifetime;
    }

    @Override
    public Uni<Void> handle(ArticleChange change) {
        return switch (change.step()) {
            case SCHEDULED ->
                withRecipients(
                        change, current -> dropCopies(current).chain(emptied -> renew(change, current, emptied)));
            case WITHDRAWN, UNPUBLISHED, RETRACTED ->
                withRecipients(change, current -> dropCopies(current).chain(() -> end(change, current)));
            case DRAFTED,
                    EDITED,
                    SUBMITTED,
                    APPROVAL_RECORDED,
                    APPROVED,
                    CHANGES_REQUESTED,
                    PUBLISHED,
                    COMMENTED,
                    REVIEWERS_NAMED,
                    REVIEW_DUE,
                    HANDED_OVER,
                    DELETED -> Unis.done();
        };
    }

    private Uni<Void> withRecipients(ArticleChange change, Function<List<Recipient>, Uni<Void>> update) {
        return recipients
                .current(change.id())
                .chain(current -> current.isEmpty() ? Unis.done() : update.apply(current));
    }

    /** Gives the next edition of each copy, which has no bytes yet. */
    private Uni<List<PersonalCopy>> dropCopies(List<Recipient> current) {
        return copies.of(current.stream().map(Recipient::id).toList())
                .call(old -> cleanup.discardUnused(keysOf(old), List.of()))
                .map(old -> old.stream().map(PersonalCopy::nextEdition).toList())
                .call(copies::updateAll);
    }

    private static List<String> keysOf(List<PersonalCopy> copies) {
        return copies.stream().flatMap(copy -> copy.marking().keys().stream()).toList();
    }

    private Uni<Void> renew(ArticleChange change, List<Recipient> current, List<PersonalCopy> emptied) {
        LinkExpiry defaultExpiry = defaultLifetime.expiryFor(change.after(), change.time());
        List<Recipient> renewed = current.stream()
                .filter(recipient -> recipient.status().isActive())
                .map(recipient -> recipient.renew(defaultExpiry, change.time()))
                .toList();
        Set<UUID> ids = renewed.stream().map(Recipient::id).collect(Collectors.toSet());
        List<PersonalCopy> wanted = emptied.stream()
                .filter(copy -> ids.contains(copy.recipientId()))
                .toList();
        return recipients
                .updateAll(renewed)
                .chain(() -> files.lockAllOf(change.id()))
                .chain(articleFiles -> orderCopies.order(change.versioned(), articleFiles, renewed, wanted))
                .chain(() -> orderCopies.updateStatuses(change.after(), renewed, wanted))
                .replaceWithVoid();
    }

    private Uni<Void> end(ArticleChange change, List<Recipient> current) {
        RecipientEvents events = new RecipientEvents(change.after(), change.time());
        List<Event> revocations = current.stream()
                .filter(recipient -> recipient.status().isActive())
                .map(recipient -> events.revoked(recipient.end(), change.actor(), Keywords.of(change.step())))
                .toList();
        return recipients
                .updateAll(current.stream().map(Recipient::end).toList())
                .chain(() -> outbox.append(revocations));
    }
}
