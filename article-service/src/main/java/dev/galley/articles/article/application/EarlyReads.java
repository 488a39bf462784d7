package dev.galley.articles.article.application;

import dev.galley.articles.account.domain.Username;
import dev.galley.articles.article.domain.ArticleId;
import io.smallrye.mutiny.Uni;
import java.time.Instant;
import java.util.Collection;
import java.util.Map;

/** When each user was first shown an article that was not public. The records outlive a deleted draft. */
public interface EarlyReads {

    /** Passes over the articles that the reader is on record for already. */
    Uni<Void> addAll(Collection<ArticleId> articles, Username reader, Instant time);

    Uni<Map<Username, Instant>> of(ArticleId article);
}
