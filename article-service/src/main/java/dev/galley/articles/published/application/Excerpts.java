package dev.galley.articles.published.application;

import dev.galley.articles.published.domain.Excerpt;
import io.smallrye.mutiny.Uni;
import java.util.List;

/** Published articles, and no others. */
public interface Excerpts {

    /**
     * Latest publication date first. Articles that share a date keep one order, since the feed's ETag depends on it.
     */
    Uni<List<Excerpt>> latest(int count);
}
