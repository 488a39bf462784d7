package dev.galley.articles.recipient.application;

import dev.galley.articles.article.domain.ArticleId;
import dev.galley.articles.database.application.InMemoryTransactions;
import dev.galley.articles.fixture.InMemoryTable;
import dev.galley.articles.input.domain.EmailAddress;
import dev.galley.articles.paging.domain.Page;
import dev.galley.articles.paging.domain.PageRequest;
import dev.galley.articles.recipient.domain.Addressee;
import dev.galley.articles.recipient.domain.Recipient;
import dev.galley.articles.recipient.domain.RecipientStatus;
import io.smallrye.mutiny.Uni;
import java.time.Instant;
import java.util.Collection;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.UUID;
import java.util.stream.Collectors;

public final class InMemoryRecipients implements Recipients {

    private final InMemoryTable<UUID, Recipient> table;

    public InMemoryRecipients(InMemoryTransactions transactions) {
        table = transactions.newTable(Recipient::id);
    }

    @Override
    public Uni<Void> addAll(List<Recipient> recipients) {
        return table.putAll(recipients);
    }

    @Override
    public Uni<Void> updateAll(List<Recipient> recipients) {
        return table.putAll(recipients);
    }

    @Override
    public Uni<List<Recipient>> findAll(Collection<UUID> ids) {
        return table.where(recipient -> ids.contains(recipient.id()));
    }

    @Override
    public Uni<List<Recipient>> current(ArticleId article) {
        return table.where(
                recipient -> recipient.articleId().equals(article) && recipient.status() != RecipientStatus.ENDED);
    }

    @Override
    public Uni<List<Recipient>> current(ArticleId article, Collection<EmailAddress> addresses) {
        return current(article)
                .map(all -> all.stream()
                        .filter(recipient ->
                                addresses.contains(recipient.addressee().email()))
                        .toList());
    }

    @Override
    public Uni<Page<Recipient>> list(ArticleId article, String search, PageRequest request) {
        return table.oldestFirst(
                recipient -> recipient.articleId().equals(article) && matches(recipient.addressee(), search), request);
    }

    @Override
    public Uni<Map<String, Long>> countByStatus(ArticleId article, Instant now) {
        return table.where(recipient -> recipient.articleId().equals(article))
                .map(all -> all.stream()
                        .collect(
                                Collectors.groupingBy(recipient -> recipient.statusLabel(now), Collectors.counting())));
    }

    @Override
    public Uni<List<Recipient>> withAddress(EmailAddress address) {
        return table.where(recipient -> recipient.addressee().email().equals(address));
    }

    @Override
    public Uni<List<Recipient>> expiredBefore(Instant time, int limit) {
        return table.where(recipient ->
                        !recipient.isErased() && recipient.expiry().time().isBefore(time))
                .map(found -> found.stream().limit(limit).toList());
    }

    private static boolean matches(Addressee addressee, String search) {
        String text = addressee.name() + " " + addressee.email().value();
        return text.toLowerCase(Locale.ROOT).contains(search.toLowerCase(Locale.ROOT));
    }

    @Override
    public Uni<Optional<Recipient>> findByLink(UUID linkId) {
        return table.where(recipient ->
                        recipient.id().equals(linkId) || recipient.laterLinks().contains(linkId))
                .map(found -> found.stream().findFirst());
    }
}
