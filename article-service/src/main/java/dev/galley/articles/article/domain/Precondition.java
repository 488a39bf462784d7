package dev.galley.articles.article.domain;

import dev.galley.articles.input.domain.Refusal;
import java.util.Set;
import java.util.function.Predicate;

/** What a caller took an article to be when they decided to act on it. */
public record Precondition(Predicate<VersionedArticle> holds) {

    public static final Precondition NONE = new Precondition(versioned -> true);

    /** By {@link VersionedArticle#changedIn}. */
    public static Precondition oneOf(Set<Long> versions) {
        return new Precondition(versioned -> versions.contains(versioned.changedIn()));
    }

    public void check(VersionedArticle versioned) {
        if (!holds.test(versioned)) {
            throw new Refusal(Refusal.Kind.STALE_VERSION, "The article has changed since you read it; read it again");
        }
    }
}
