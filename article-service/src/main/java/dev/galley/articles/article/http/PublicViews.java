package dev.galley.articles.article.http;

import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.github.benmanes.caffeine.cache.Cache;
import com.github.benmanes.caffeine.cache.Caffeine;
import dev.galley.articles.account.domain.Caller;
import dev.galley.articles.article.domain.ArticleId;
import dev.galley.articles.article.domain.FiledArticle;
import jakarta.inject.Singleton;
import java.time.Instant;
import java.util.Map;

/**
 * Articles as JSON for the public, who all get the same bytes. Whether an article is public, and in which version, is
 * still read for every request; only hashing and writing that version are spared.
 */
@Singleton
public class PublicViews {

    private static final int BYTES_KEPT = 8 << 20;

    /** With its time, since a version's number is used again after a restore. */
    private record Edition(ArticleId id, long changedIn, Instant updatedAt) {}

    private final Cache<Edition, byte[]> written = Caffeine.newBuilder()
            .maximumWeight(BYTES_KEPT)
            .<Edition, byte[]>weigher((edition, bytes) -> bytes.length)
            .build();

    private final ObjectMapper json;

    public PublicViews(ObjectMapper json) {
        this.json = json;
    }

    byte[] of(FiledArticle filed) {
        return written.get(new Edition(filed.id(), filed.changedIn(), filed.updatedAt()), edition -> write(filed));
    }

    private byte[] write(FiledArticle filed) {
        try {
            return json.writeValueAsBytes(ArticleView.of(filed, Caller.PUBLIC, Map.of()));
        } catch (JsonProcessingException e) {
            throw new IllegalStateException(e);
        }
    }
}
