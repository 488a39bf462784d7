package dev.galley.articles.recipient.domain;

import dev.galley.articles.article.domain.Article;
import dev.galley.articles.input.domain.Refusal;
import java.time.Duration;
import java.time.Instant;

/**
 * When a link stops working.
 *
 * @param chosen false for the default, which follows the embargo when that is moved
 */
public record LinkExpiry(Instant time, boolean chosen) {

    /** How long a link lasts by default, from the publication date or from now, whichever is later. */
    public record DefaultLifetime(Duration duration) {

        public LinkExpiry expiryFor(Article article, Instant now) {
            return new LinkExpiry(
                    article.details()
                            .publicationDate()
                            .filter(now::isBefore)
                            .orElse(now)
                            .plus(duration),
                    false);
        }
    }

    public static LinkExpiry chosen(Instant time, Instant now) {
        if (!time.isAfter(now)) {
            throw Refusal.invalid("expiresAt", "must be in the future");
        }
        return new LinkExpiry(time, true);
    }

    public boolean hasPassed(Instant now) {
        return !time.isAfter(now);
    }
}
