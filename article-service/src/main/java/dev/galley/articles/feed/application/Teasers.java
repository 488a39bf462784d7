package dev.galley.articles.feed.application;

import dev.galley.articles.feed.domain.Teaser;
import io.smallrye.mutiny.Uni;
import java.util.List;

/** Published articles, and no others. */
public interface Teasers {

    /** Latest publication date first. Articles that share a date keep one order, since the feed's ETag depends on it. */
    Uni<List<Teaser>> latest(int count);
}
