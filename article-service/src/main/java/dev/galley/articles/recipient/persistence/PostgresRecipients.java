package dev.galley.articles.recipient.persistence;

import dev.galley.articles.article.domain.ArticleId;
import dev.galley.articles.async.application.Unis;
import dev.galley.articles.database.persistence.Database;
import dev.galley.articles.input.domain.EmailAddress;
import dev.galley.articles.paging.domain.Page;
import dev.galley.articles.paging.domain.PageRequest;
import dev.galley.articles.recipient.application.Recipients;
import dev.galley.articles.recipient.domain.Recipient;
import io.smallrye.mutiny.Uni;
import jakarta.inject.Singleton;
import java.time.Instant;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.UUID;
import java.util.function.Function;
import java.util.stream.Collectors;

/** Recipients in the table {@code recipients}. */
@Singleton
public class PostgresRecipients implements Recipients {

    private final Database database;

    public PostgresRecipients(Database database) {
        this.database = database;
    }

    @Override
    public Uni<Void> addAll(List<Recipient> recipients) {
        return database.insert(recipients.stream().map(RecipientRow::of).toList());
    }

    @Override
    public Uni<Void> updateAll(List<Recipient> recipients) {
        return database.update(recipients.stream().map(RecipientRow::of).toList());
    }

    @Override
    public Uni<List<Recipient>> findAll(Collection<UUID> ids) {
        return where("id = any(:ids)", Map.of("ids", ids.toArray(UUID[]::new)));
    }

    @Override
    public Uni<Optional<Recipient>> findByLink(UUID linkId) {
        return find(linkId)
                .chain(first -> first.isPresent()
                        ? Unis.just(first)
                        : where(
                                        "later_links <> '{}' and later_links @> cast(:links as uuid[])",
                                        Map.of("links", new UUID[] {linkId}))
                                .map(found -> found.stream().findFirst()));
    }

    @Override
    public Uni<List<Recipient>> current(ArticleId article) {
        return database.list(
                session -> session.createSelectionQuery(
                                "from RecipientRow where articleId = :article and status <> 'ended' order by position",
                                RecipientRow.class)
                        .setParameter("article", article.value()),
                RecipientRow::recipient);
    }

    @Override
    public Uni<List<Recipient>> current(ArticleId article, Collection<EmailAddress> addresses) {
        return where(
                "article_id = :article and standing <> 'ended' and lower(email) in (select unnest(cast(:addresses as text[])))",
                Map.of(
                        "article",
                        article.value(),
                        "addresses",
                        addresses.stream().map(EmailAddress::key).toArray(String[]::new)));
    }

    @Override
    public Uni<Page<Recipient>> list(ArticleId article, String search, PageRequest request) {
        return database.page(
                        session -> session.createSelectionQuery("""
                from RecipientRow where articleId = :article and position > :after
                and locate(lower(:search), lower(concat(name, ' ', email))) > 0 order by position
                """, RecipientRow.class)
                                .setParameter("search", search)
                                .setParameter("article", article.value()),
                        request,
                        row -> row.position)
                .map(page -> page.map(RecipientRow::recipient));
    }

    @Override
    public Uni<Map<String, Long>> countByStatus(ArticleId article, Instant now) {
        return database.list(
                        session -> session.createNativeQuery("""
                select case when standing in ('revoked', 'ended') then 'revoked' when expires_at <= :now then 'expired' else standing end as status, count(*)
                from recipients where article_id = :article group by status
                """, Object[].class)
                                .setParameter("article", article.value())
                                .setParameter("now", now),
                        Function.identity())
                .map(rows -> rows.stream()
                        .collect(Collectors.toMap(row -> (String) row[0], row -> ((Number) row[1]).longValue())));
    }

    @Override
    public Uni<List<Recipient>> withAddress(EmailAddress address) {
        return where("lower(email) = :address", Map.of("address", address.key()));
    }

    @Override
    public Uni<List<Recipient>> expiredBefore(Instant time, int limit) {
        return where(
                "id in (select id from recipients where expires_at < :time and email <> cast(id as text) || '@erased.invalid' order by expires_at limit :limit)",
                Map.of("time", time, "limit", limit));
    }

    private Uni<List<Recipient>> where(String condition, Map<String, ?> parameters) {
        return database.select(
                "select " + RecipientRow.COLUMNS + " from recipients where " + condition + " order by position",
                parameters,
                RecipientRow.class,
                RecipientRow::recipient);
    }
}
