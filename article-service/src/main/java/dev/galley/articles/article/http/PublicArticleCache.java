package dev.galley.articles.article.http;

import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.github.benmanes.caffeine.cache.Cache;
import com.github.benmanes.caffeine.cache.Caffeine;
import dev.galley.articles.account.domain.Caller;
import dev.galley.articles.article.domain.ArticleId;
import dev.galley.articles.article.domain.VersionedArticle;
import jakarta.inject.Singleton;
import java.time.Instant;
import java.util.Map;

/**
 * Articles as JSON for the public, who all get the same bytes. Whether an article is public, and in which version, is
 * still read for every request; only hashing and writing that version are spared.
 */
@Singleton
public class PublicArticleCache {

    private static final int MAX_BYTES = 8 << 20;

    /** With its time, since a version's number is used again after a restore. */
    private record Key(ArticleId id, long changedIn, Instant updatedAt) {}

    private final Cache<Key, byte[]> cache = Caffeine.newBuilder()
            .maximumWeight(MAX_BYTES)
            .<Key, byte[]>weigher((key, bytes) -> bytes.length)
            .build();

    private final ObjectMapper json;

    public PublicArticleCache(ObjectMapper json) {
        this.json = json;
    }

    byte[] json(VersionedArticle versioned) {
        return cache.get(
                new Key(versioned.id(), versioned.changedIn(), versioned.updatedAt()), key -> write(versioned));
    }

    private byte[] write(VersionedArticle versioned) {
        try {
            return json.writeValueAsBytes(ArticleView.of(versioned, Caller.PUBLIC, Map.of()));
        } catch (JsonProcessingException e) {
            throw new IllegalStateException(e);
        }
    }
}
