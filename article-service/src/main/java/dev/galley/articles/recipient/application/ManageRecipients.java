package dev.galley.articles.recipient.application;

import dev.galley.articles.account.domain.Caller;
import dev.galley.articles.account.domain.Role;
import dev.galley.articles.article.application.Articles;
import dev.galley.articles.article.application.HistoryWriter;
import dev.galley.articles.article.domain.Article;
import dev.galley.articles.async.application.Unis;
import dev.galley.articles.database.application.Transactions;
import dev.galley.articles.input.domain.Refusal;
import dev.galley.articles.outbox.application.Outbox;
import dev.galley.articles.paging.domain.Page;
import dev.galley.articles.paging.domain.PageRequest;
import dev.galley.articles.recipient.domain.PersonalCopy;
import dev.galley.articles.recipient.domain.Recipient;
import dev.galley.articles.recipient.domain.RecipientDownload;
import io.smallrye.mutiny.Uni;
import jakarta.inject.Singleton;
import java.time.Clock;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import java.util.stream.Collectors;

/** What editors see of a release, and their way to end one link. */
@Singleton
public class ManageRecipients {

    /** An article's history has all of them. */
    private static final int DOWNLOADS_SHOWN = 100;

    /** A recipient with their copies and their latest downloads. */
    public record RecipientDetails(Recipient recipient, List<PersonalCopy> copies, List<RecipientDownload> downloads) {}

    /** A page of recipients, and how many of all of them have each status. */
    public record RecipientOverview(Page<RecipientDetails> page, Map<String, Long> counts) {}

    private final Articles articles;
    private final Recipients recipients;
    private final PersonalCopies copies;
    private final RecipientDownloads downloads;
    private final HistoryWriter history;
    private final Outbox outbox;
    private final Transactions transactions;
    private final Clock clock;

    public ManageRecipients(
            Articles articles,
            Recipients recipients,
            PersonalCopies copies,
            RecipientDownloads downloads,
            HistoryWriter history,
            Outbox outbox,
            Transactions transactions,
            Clock clock) {

        this.articles = articles;
        this.recipients = recipients;
        this.copies = copies;
        this.downloads = downloads;
        this.history = history;
        this.outbox = outbox;
        this.transactions = transactions;
        this.clock = clock;
    }

    /** The search is for a part of a name or an address; an empty one finds everyone. */
    public Uni<RecipientsWithWarnings<RecipientOverview>> list(
            Caller caller, Article article, String search, PageRequest request) {
        caller.require(Role.EDITOR);
        return recipients
                .list(article.id(), search, request)
                .chain(this::withDetails)
                .chain(page -> recipients
                        .countByStatus(article.id(), clock.instant())
                        .map(counts -> RecipientsWithWarnings.of(article, new RecipientOverview(page, counts))));
    }

    private Uni<Page<RecipientDetails>> withDetails(Page<Recipient> page) {
        List<UUID> ids = page.map(Recipient::id).items();
        return copies.of(ids)
                .map(all -> all.stream().collect(Collectors.groupingBy(PersonalCopy::recipientId)))
                .chain(theirCopies -> downloads
                        .of(ids, DOWNLOADS_SHOWN)
                        .map(all -> all.stream().collect(Collectors.groupingBy(RecipientDownload::recipientId)))
                        .map(theirDownloads -> page.map(recipient -> new RecipientDetails(
                                recipient,
                                theirCopies.getOrDefault(recipient.id(), List.of()),
                                theirDownloads.getOrDefault(recipient.id(), List.of())))));
    }

    /**
     * The recipient is read again under the article's lock, which guards every change to them. Gives them as they were.
     */
    public Uni<Recipient> revoke(Caller caller, UUID id) {
        caller.require(Role.EDITOR);
        return transactions.atomically(() -> get(id).chain(unlocked -> articles.lock(unlocked.articleId()))
                .chain(versioned -> get(id).call(recipient -> {
                    if (!recipient.status().isActive()) {
                        return Unis.done();
                    }
                    Article article = versioned.orElseThrow().article();
                    Recipient revoked = recipient.revoke();
                    return recipients
                            .updateAll(List.of(revoked))
                            .chain(() -> outbox.append(List.of(new RecipientEvents(article, clock.instant())
                                    .revoked(revoked, caller.account(), "revoked"))))
                            .chain(() -> history.recordAction(
                                    article, "recipient-revoked", caller, Map.of("recipientId", id.toString())));
                })));
    }

    private Uni<Recipient> get(UUID id) {
        return recipients.find(id).map(found -> found.orElseThrow(() -> Refusal.notFound("recipient")));
    }
}
