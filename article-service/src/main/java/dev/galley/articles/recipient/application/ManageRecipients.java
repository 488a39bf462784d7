package dev.galley.articles.recipient.application;

import dev.galley.articles.account.domain.Caller;
import dev.galley.articles.account.domain.Role;
import dev.galley.articles.article.application.Articles;
import dev.galley.articles.article.application.Chronicle;
import dev.galley.articles.article.application.ReadArticles;
import dev.galley.articles.article.domain.Article;
import dev.galley.articles.article.domain.ArticleId;
import dev.galley.articles.common.application.Chains;
import dev.galley.articles.common.application.Outbox;
import dev.galley.articles.common.application.Transactions;
import dev.galley.articles.common.domain.Page;
import dev.galley.articles.common.domain.PageRequest;
import dev.galley.articles.common.domain.Refusal;
import dev.galley.articles.recipient.domain.Copy;
import dev.galley.articles.recipient.domain.Pickup;
import dev.galley.articles.recipient.domain.Recipient;
import io.smallrye.mutiny.Uni;
import jakarta.inject.Singleton;
import java.time.Clock;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.UUID;
import java.util.stream.Collectors;

/** What editors see of a release, and their way to end one link. */
@Singleton
public class ManageRecipients {

    /** An article's history has all of them. */
    private static final int DOWNLOADS_SHOWN = 100;

    /** A recipient with their copies and their latest downloads. */
    public record Dossier(Recipient recipient, List<Copy> copies, List<Pickup> pickups) {}

    /** A page of recipients, and how many of all of them have each status. */
    public record Overview(Page<Dossier> page, Map<String, Long> counts) {}

    private final ReadArticles reading;
    private final Articles articles;
    private final Recipients recipients;
    private final Copies copies;
    private final Pickups pickups;
    private final Chronicle chronicle;
    private final Outbox outbox;
    private final Transactions transactions;
    private final Clock clock;

    public ManageRecipients(
            ReadArticles reading,
            Articles articles,
            Recipients recipients,
            Copies copies,
            Pickups pickups,
            Chronicle chronicle,
            Outbox outbox,
            Transactions transactions,
            Clock clock) {
        this.reading = reading;
        this.articles = articles;
        this.recipients = recipients;
        this.copies = copies;
        this.pickups = pickups;
        this.chronicle = chronicle;
        this.outbox = outbox;
        this.transactions = transactions;
        this.clock = clock;
    }

    /** The search is for a part of a name or an address; an empty one finds everyone. */
    public Uni<Distribution<Overview>> list(Caller caller, ArticleId id, String search, PageRequest request) {
        return reading.get(caller, id)
                .invoke(() -> caller.require(Role.EDITOR))
                .chain(filed -> recipients
                        .list(id, search, request)
                        .chain(this::detail)
                        .chain(page -> recipients
                                .countByStatus(id, clock.instant())
                                .map(counts -> Distribution.of(filed.article(), new Overview(page, counts)))));
    }

    private Uni<Page<Dossier>> detail(Page<Recipient> page) {
        List<UUID> ids = page.map(Recipient::id).items();
        return copies.of(ids)
                .map(all -> all.stream().collect(Collectors.groupingBy(Copy::recipientId)))
                .chain(theirCopies -> pickups.of(ids, DOWNLOADS_SHOWN)
                        .map(all -> all.stream().collect(Collectors.groupingBy(Pickup::recipientId)))
                        .map(theirPickups -> page.map(recipient -> new Dossier(
                                recipient,
                                theirCopies.getOrDefault(recipient.id(), List.of()),
                                theirPickups.getOrDefault(recipient.id(), List.of())))));
    }

    /** The recipient is read again under the article's lock, which guards every change to them. Gives them as they were. */
    public Uni<Recipient> revoke(Caller caller, UUID id) {
        caller.require(Role.EDITOR);
        return transactions.atomically(() -> get(id).chain(unlocked -> articles.lock(unlocked.articleId()))
                .chain(filed -> get(id).call(recipient -> {
                    if (!recipient.standing().isLive()) {
                        return Chains.done();
                    }
                    Article article = filed.orElseThrow().article();
                    Recipient revoked = recipient.revoke();
                    return recipients
                            .updateAll(List.of(revoked))
                            .chain(() -> outbox.append(List.of(new RecipientEvents(article, clock.instant())
                                    .revoked(revoked, caller.account(), "revoked"))))
                            .chain(() -> chronicle.note(
                                    article,
                                    "recipient-revoked",
                                    Optional.of(caller.username()),
                                    Map.of("recipientId", id.toString())));
                })));
    }

    private Uni<Recipient> get(UUID id) {
        return recipients.find(id).map(found -> found.orElseThrow(() -> Refusal.notFound("recipient")));
    }
}
