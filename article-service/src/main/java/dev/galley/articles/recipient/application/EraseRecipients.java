package dev.galley.articles.recipient.application;

import dev.galley.articles.account.domain.Caller;
import dev.galley.articles.account.domain.Role;
import dev.galley.articles.article.application.Articles;
import dev.galley.articles.article.application.HistoryWriter;
import dev.galley.articles.article.domain.Article;
import dev.galley.articles.article.domain.ArticleId;
import dev.galley.articles.article.domain.VersionedArticle;
import dev.galley.articles.async.application.Unis;
import dev.galley.articles.database.application.Replicas;
import dev.galley.articles.database.application.Transactions;
import dev.galley.articles.file.application.ObjectCleanup;
import dev.galley.articles.input.domain.EmailAddress;
import dev.galley.articles.outbox.application.Outbox;
import dev.galley.articles.recipient.domain.PersonalCopy;
import dev.galley.articles.recipient.domain.Recipient;
import dev.galley.events.Event;
import io.smallrye.mutiny.Uni;
import jakarta.inject.Singleton;
import java.time.Clock;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.UUID;
import java.util.function.Predicate;
import java.util.stream.Collectors;

/**
 * Removes outside people's names and addresses, ends their links and deletes their copies. Their ids and codes stay, so
 * that a found copy traces to "erased". An event tells notification-service to do the same.
 */
@Singleton
public class EraseRecipients {

    /** The action in a history. It names nobody. */
    public static final String ACTION = "recipients-erased";

    private static final int BATCH = 200;

    private final Articles articles;
    private final Recipients recipients;
    private final PersonalCopies copies;
    private final ObjectCleanup cleanup;
    private final HistoryWriter history;
    private final Outbox outbox;
    private final Replicas replicas;
    private final Transactions transactions;
    private final Clock clock;

    public EraseRecipients(
            Articles articles,
            Recipients recipients,
            PersonalCopies copies,
            ObjectCleanup cleanup,
            HistoryWriter history,
            Outbox outbox,
            Replicas replicas,
            Transactions transactions,
            Clock clock) {
        this.articles = articles;
        this.recipients = recipients;
        this.copies = copies;
        this.cleanup = cleanup;
        this.history = history;
        this.outbox = outbox;
        this.replicas = replicas;
        this.transactions = transactions;
        this.clock = clock;
    }

    /** Gives the number of recipients who had this address. */
    public Uni<Integer> byAddress(Caller caller, EmailAddress address) {
        caller.require(Role.ADMIN);
        return transactions.atomically(
                () -> recipients.withAddress(address).chain(found -> erase(caller, found, recipient -> true)));
    }

    /** Erases some of those whose links expired longer ago than this, and tells whether there may be more. */
    public Uni<Boolean> olderThan(Duration retention) {
        Instant cutoff = clock.instant().minus(retention);
        return transactions.atomically(() -> recipients
                .expiredBefore(cutoff, BATCH)
                .chain(found -> erase(
                                Caller.PUBLIC,
                                found,
                                recipient -> recipient.expiry().time().isBefore(cutoff))
                        .replaceWith(found.size() == BATCH)));
    }

    /** They are read again under their article's lock, since one may have been invited anew meanwhile. */
    private Uni<Integer> erase(Caller caller, List<Recipient> found, Predicate<Recipient> stillWanted) {
        if (found.isEmpty()) {
            return Unis.just(0);
        }
        Map<ArticleId, List<UUID>> byArticle = found.stream()
                .collect(Collectors.groupingBy(
                        Recipient::articleId,
                        () -> new TreeMap<>(ArticleId.LOCK_ORDER),
                        Collectors.mapping(Recipient::id, Collectors.toList())));
        return replicas.requireNoneOfFirstRelease("erase anyone", "keep their address in the delivery log")
                .chain(() -> Unis.forEachInOrder(
                        byArticle.entrySet(),
                        group -> articles.lock(group.getKey())
                                .chain(versioned -> recipients
                                        .findAll(group.getValue())
                                        .map(current -> current.stream()
                                                .filter(stillWanted.and(recipient -> !recipient.isErased()))
                                                .toList())
                                        .chain(wanted -> wanted.isEmpty()
                                                ? Unis.done()
                                                : eraseIn(versioned.map(VersionedArticle::article), caller, wanted)))))
                .replaceWith(found.size());
    }

    private Uni<Void> eraseIn(Optional<Article> article, Caller caller, List<Recipient> wanted) {
        Instant now = clock.instant();
        List<Recipient> erased = new ArrayList<>();
        List<Event> events = new ArrayList<>();
        for (Recipient recipient : wanted) {
            Recipient revoked = recipient.anonymise().revoke();
            if (recipient.status().isActive()) {
                events.add(
                        new RecipientEvents(article.orElseThrow(), now).revoked(revoked, caller.account(), "revoked"));
            }
            erased.add(revoked.nextVersion());
            events.add(RecipientEvents.erased(revoked.nextVersion(), caller.account(), now));
        }
        return recipients
                .updateAll(erased)
                .chain(() -> deleteCopiesOf(erased))
                .chain(() -> outbox.append(events))
                .chain(() -> article.map(found -> history.recordAction(
                                found, ACTION, caller, Map.of("count", Integer.toString(erased.size()))))
                        .orElseGet(Unis::done));
    }

    private Uni<Void> deleteCopiesOf(List<Recipient> erased) {
        return copies.of(erased.stream().map(Recipient::id).toList())
                .call(theirs -> cleanup.discardAtOnce(theirs.stream()
                        .flatMap(copy -> PersonalCopy.personalKeyOf(copy.marking()).stream())
                        .toList()))
                .chain(theirs -> copies.updateAll(
                        theirs.stream().map(PersonalCopy::erase).toList()));
    }
}
