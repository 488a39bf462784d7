package dev.galley.articles.article.domain;

import dev.galley.articles.common.domain.Refusal;
import java.util.Set;
import java.util.function.Predicate;

/** What a caller took an article to be when they decided to act on it. */
public record Precondition(Predicate<FiledArticle> holds) {

    public static final Precondition NONE = new Precondition(filed -> true);

    /** By {@link FiledArticle#changedIn}. */
    public static Precondition oneOf(Set<Long> versions) {
        return new Precondition(filed -> versions.contains(filed.changedIn()));
    }

    public void check(FiledArticle filed) {
        if (!holds.test(filed)) {
            throw new Refusal(Refusal.Kind.STALE_VERSION, "The article has changed since you read it; read it again");
        }
    }
}
