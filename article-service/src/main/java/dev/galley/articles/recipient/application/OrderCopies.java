package dev.galley.articles.recipient.application;

import static java.util.Objects.requireNonNull;

import dev.galley.articles.article.domain.Article;
import dev.galley.articles.article.domain.VersionedArticle;
import dev.galley.articles.async.application.Unis;
import dev.galley.articles.file.application.ArticleFiles;
import dev.galley.articles.file.application.FileEvents;
import dev.galley.articles.file.domain.ArticleFile;
import dev.galley.articles.file.domain.MarkContext;
import dev.galley.articles.file.domain.Marking;
import dev.galley.articles.outbox.application.Outbox;
import dev.galley.articles.recipient.domain.Addressee;
import dev.galley.articles.recipient.domain.PersonalCopy;
import dev.galley.articles.recipient.domain.Recipient;
import dev.galley.articles.recipient.domain.RecipientStatus;
import dev.galley.events.CopiesRequested;
import dev.galley.events.Event;
import dev.galley.events.EventType;
import dev.galley.events.MarkSpec;
import io.smallrye.mutiny.Uni;
import jakarta.inject.Singleton;
import java.time.Clock;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import java.util.stream.Collectors;

/** Orders copies, and invites each recipient whose copies are all there. The caller holds the article's lock. */
@Singleton
public class OrderCopies {

    /** Small enough that one order is soon done and its event stays far below Kafka's size limit. */
    private static final int COPIES_PER_ORDER = 100;

    private final Recipients recipients;
    private final PersonalCopies stored;
    private final ArticleFiles files;
    private final Outbox outbox;
    private final Clock clock;

    public OrderCopies(Recipients recipients, PersonalCopies stored, ArticleFiles files, Outbox outbox, Clock clock) {
        this.recipients = recipients;
        this.stored = stored;
        this.files = files;
        this.outbox = outbox;
        this.clock = clock;
    }

    /** Asks for those of the copies that are pending. The caller has locked {@code articleFiles}. */
    Uni<Void> order(
            VersionedArticle versioned,
            List<ArticleFile> articleFiles,
            List<Recipient> holders,
            List<PersonalCopy> copies) {
        Map<UUID, Addressee> addressees =
                holders.stream().collect(Collectors.toMap(Recipient::id, Recipient::addressee));
        Map<UUID, List<CopiesRequested.Order>> orders = copies.stream()
                .filter(copy -> copy.marking() instanceof Marking.Pending)
                .collect(Collectors.groupingBy(
                        PersonalCopy::fileId,
                        Collectors.mapping(
                                copy -> orderOf(copy, requireNonNull(addressees.get(copy.recipientId()))),
                                Collectors.toList())));
        return Unis.forEachInOrder(
                articleFiles, file -> order(versioned, file, orders.getOrDefault(file.id(), List.of())));
    }

    private static CopiesRequested.Order orderOf(PersonalCopy copy, Addressee addressee) {
        return new CopiesRequested.Order(
                copy.recipientId(),
                copy.edition(),
                addressee.name(),
                addressee.email().value(),
                copy.code().printed());
    }

    private Uni<Void> order(VersionedArticle versioned, ArticleFile file, List<CopiesRequested.Order> orders) {
        MarkSpec mark = FileEvents.markOf(file, MarkContext.currentOf(versioned.article()), versioned);
        List<Event> events = new ArrayList<>();
        for (int from = 0; from < orders.size(); from += COPIES_PER_ORDER) {
            List<CopiesRequested.Order> batch = orders.subList(from, Math.min(orders.size(), from + COPIES_PER_ORDER));
            events.add(Event.of(
                    EventType.COPIES_REQUESTED,
                    clock.instant(),
                    new CopiesRequested(
                            file.id(),
                            file.version() + events.size() + 1,
                            versioned.id().value(),
                            FileEvents.originalOf(file),
                            mark,
                            batch)));
        }
        return events.isEmpty()
                ? Unis.done()
                : files.update(file.afterEvents(events.size())).chain(() -> outbox.append(events));
    }

    /** Like {@link #updateStatuses(Article, List, List)}, with their copies as they are stored. */
    Uni<List<Recipient>> updateStatuses(Article article, List<Recipient> holders) {
        return stored.of(holders.stream().map(Recipient::id).toList())
                .chain(theirs -> updateStatuses(article, holders, theirs));
    }

    /** Stores and gives back the recipients as their copies leave them. */
    Uni<List<Recipient>> updateStatuses(Article article, List<Recipient> holders, List<PersonalCopy> copies) {
        RecipientEvents events = new RecipientEvents(article, clock.instant());
        Map<UUID, List<PersonalCopy>> byRecipient =
                copies.stream().collect(Collectors.groupingBy(PersonalCopy::recipientId));
        List<Recipient> all = new ArrayList<>();
        List<Recipient> changed = new ArrayList<>();
        List<Event> invitations = new ArrayList<>();
        for (Recipient before : holders) {
            Recipient after = before.withStatusFrom(byRecipient.getOrDefault(before.id(), List.of()));
            if (after.status() != before.status()) {
                if (after.status() == RecipientStatus.READY && after.hasValidLink(events.now())) {
                    after = after.invite();
                    invitations.add(events.ready(after, before.invited()));
                }
                changed.add(after);
            }
            all.add(after);
        }
        return recipients
                .updateAll(changed)
                .chain(() -> outbox.append(invitations))
                .replaceWith(all);
    }
}
