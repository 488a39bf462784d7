package dev.galley.articles.recipient.application;

import dev.galley.articles.account.domain.Account;
import dev.galley.articles.account.domain.Caller;
import dev.galley.articles.account.domain.Role;
import dev.galley.articles.article.application.ArticleWriter;
import dev.galley.articles.article.application.HistoryWriter;
import dev.galley.articles.article.application.ReadArticles;
import dev.galley.articles.article.domain.Article;
import dev.galley.articles.article.domain.ArticleId;
import dev.galley.articles.article.domain.ArticleRights;
import dev.galley.articles.article.domain.VersionedArticle;
import dev.galley.articles.async.application.Unis;
import dev.galley.articles.database.application.Replicas;
import dev.galley.articles.database.application.Transactions;
import dev.galley.articles.file.application.ArticleFiles;
import dev.galley.articles.file.application.TraceCodeSource;
import dev.galley.articles.file.domain.ArticleFile;
import dev.galley.articles.input.domain.Limits;
import dev.galley.articles.outbox.application.Outbox;
import dev.galley.articles.recipient.domain.Addressee;
import dev.galley.articles.recipient.domain.LinkExpiry;
import dev.galley.articles.recipient.domain.PersonalCopy;
import dev.galley.articles.recipient.domain.Recipient;
import dev.galley.articles.recipient.domain.RecipientMerge;
import dev.galley.events.Event;
import io.smallrye.mutiny.Uni;
import jakarta.inject.Singleton;
import java.time.Clock;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** Adds a list of recipients, whole or not at all. An address that is already there stays the recipient it was. */
@Singleton
public class AddRecipients {

    private final ReadArticles readArticles;
    private final ArticleWriter writer;
    private final ArticleFiles files;
    private final Recipients recipients;
    private final PersonalCopies copies;
    private final OrderCopies orderCopies;
    private final HistoryWriter history;
    private final Outbox outbox;
    private final LinkExpiry.DefaultLifetime defaultLifetime;
    private final Limits limits;
    private final Transactions transactions;
    private final Clock clock;
    private final TraceCodeSource traceCodes;
    private final Replicas replicas;

    public AddRecipients(
            ReadArticles readArticles,
            ArticleWriter writer,
            ArticleFiles files,
            Recipients recipients,
            PersonalCopies copies,
            OrderCopies orderCopies,
            HistoryWriter history,
            Outbox outbox,
            LinkExpiry.DefaultLifetime defaultLifetime,
            Limits limits,
            Transactions transactions,
            Clock clock,
            TraceCodeSource traceCodes,
            Replicas replicas) {
        this.readArticles = readArticles;
        this.writer = writer;
        this.files = files;
        this.recipients = recipients;
        this.copies = copies;
        this.orderCopies = orderCopies;
        this.history = history;
        this.outbox = outbox;
        this.defaultLifetime = defaultLifetime;
        this.limits = limits;
        this.transactions = transactions;
        this.clock = clock;
        this.traceCodes = traceCodes;
        this.replicas = replicas;
    }

    /** Refuses a caller before their list is read. */
    public Uni<Void> checkAllowed(Caller caller, ArticleId id) {
        return readArticles
                .get(caller, id)
                .invoke(() -> caller.require(Role.EDITOR))
                .replaceWithVoid();
    }

    /** Gives one recipient for each different address, in the order of the list. */
    public Uni<RecipientsWithWarnings<List<Recipient>>> add(
            Caller caller, ArticleId id, List<Addressee> list, Optional<Instant> expiresAt) {
        return transactions.atomically(() -> writer.lock(caller, id).chain(versioned -> {
            Article article = versioned.article();
            requireMayAdd(caller, article);
            limits.copiesPerRequest()
                    .check(
                            "The number of recipients times files",
                            (long) list.size()
                                    * article.manuscript().attachments().size());
            Instant now = clock.instant();
            LinkExpiry expiry = expiresAt
                    .map(time -> LinkExpiry.chosen(time, now))
                    .orElseGet(() -> defaultLifetime.expiryFor(article, now));
            return recipients
                    .current(id, list.stream().map(Addressee::email).toList())
                    .map(known ->
                            RecipientMerge.of(id, list, known, new Recipient.Addition(caller.username(), now), expiry))
                    .chain(merge -> store(versioned, caller, merge))
                    .map(all -> RecipientsWithWarnings.of(article, all));
        }));
    }

    private static void requireMayAdd(Caller caller, Article article) {
        caller.require(Role.EDITOR);
        if (!article.status().acceptsRecipients()) {
            throw new ArticleRights(caller, article).wrongState("add recipients");
        }
    }

    private Uni<List<Recipient>> store(VersionedArticle versioned, Caller editor, RecipientMerge merge) {
        return storeNew(versioned, editor.user(), merge.added())
                .chain(added -> reopen(versioned.article(), merge.reopened())
                        .map(reopened ->
                                merge.updatedBy(added).updatedBy(reopened).everyone()))
                .call(() -> recordInHistory(
                        versioned.article(),
                        editor,
                        merge.added().size() + merge.reopened().size()));
    }

    private Uni<List<Recipient>> storeNew(VersionedArticle versioned, Account editor, List<Recipient> added) {
        RecipientEvents events = new RecipientEvents(versioned.article(), clock.instant());
        List<Event> announcements =
                added.stream().map(recipient -> events.added(recipient, editor)).toList();
        return files.lockAllOf(versioned.id())
                .chain(articleFiles -> newCopies(added, articleFiles)
                        .call(() -> recipients.addAll(added))
                        .call(copies::addAll)
                        .call(made -> orderCopies.order(versioned, articleFiles, added, made))
                        .call(() -> outbox.append(announcements))
                        .chain(made -> orderCopies.updateStatuses(versioned.article(), added, made)));
    }

    private Uni<List<PersonalCopy>> newCopies(List<Recipient> added, List<ArticleFile> articleFiles) {
        return traceCodes
                .unused(added.size() * articleFiles.size())
                .map(List::iterator)
                .map(codes -> added.stream()
                        .flatMap(recipient ->
                                articleFiles.stream().map(file -> PersonalCopy.of(recipient, file, codes.next())))
                        .toList());
    }

    /** A replica of the first release knows only a recipient's first link, so that one stays while such a replica runs. */
    private Uni<List<Recipient>> reopen(Article article, List<Recipient> reopened) {
        if (reopened.isEmpty()) {
            return Unis.just(reopened);
        }
        return replicas.anyOfFirstRelease()
                .map(any -> any
                        ? reopened
                        : reopened.stream().map(Recipient::withNewLink).toList())
                .call(recipients::updateAll)
                .chain(linked -> orderCopies.updateStatuses(article, linked));
    }

    private Uni<Void> recordInHistory(Article article, Caller editor, int count) {
        return count == 0
                ? Unis.done()
                : history.recordAction(article, "recipients-added", editor, Map.of("count", Integer.toString(count)));
    }
}
