package dev.galley.articles.recipient.application;

import dev.galley.articles.article.domain.ArticleId;
import dev.galley.articles.input.domain.EmailAddress;
import dev.galley.articles.paging.domain.Page;
import dev.galley.articles.paging.domain.PageRequest;
import dev.galley.articles.recipient.domain.Recipient;
import io.smallrye.mutiny.Uni;
import java.time.Instant;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.UUID;

/** The recipients of every article. They are changed only under their article's lock, and are never deleted. */
public interface Recipients {

    Uni<Void> addAll(List<Recipient> recipients);

    Uni<Void> updateAll(List<Recipient> recipients);

    Uni<List<Recipient>> findAll(Collection<UUID> ids);

    /** The recipient whose link this is, or once was. */
    Uni<Optional<Recipient>> findByLink(UUID linkId);

    /** Those since the article's latest approval, revoked ones included, in the order they were added. */
    Uni<List<Recipient>> current(ArticleId article);

    /** Those of {@link #current} with one of these addresses. */
    Uni<List<Recipient>> current(ArticleId article, Collection<EmailAddress> addresses);

    /** Those whose name or address holds this text, in any case, in the order they were added. */
    Uni<Page<Recipient>> list(ArticleId article, String search, PageRequest request);

    /** In every article, also in those that were deleted. */
    Uni<List<Recipient>> withAddress(EmailAddress address);

    /** Some of those who are not erased, and whose links expired before this time. */
    Uni<List<Recipient>> expiredBefore(Instant time, int limit);

    /** How many recipients have each {@link Recipient#statusLabel}. */
    Uni<Map<String, Long>> countByStatus(ArticleId article, Instant now);

    default Uni<Optional<Recipient>> find(UUID id) {
        return findAll(List.of(id)).map(found -> found.stream().findFirst());
    }
}
