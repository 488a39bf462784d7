package dev.galley.articles.article.domain;

import dev.galley.articles.common.domain.Refusal;
import java.util.Optional;
import java.util.Set;

/** The states of an article, by {@link FiledArticle#changedIn}, that a caller is prepared to act on. */
public record Precondition(Optional<Set<Long>> accepted) {

    public static final Precondition NONE = new Precondition(Optional.empty());

    public void check(FiledArticle filed) {
        if (accepted.filter(versions -> !versions.contains(filed.changedIn())).isPresent()) {
            throw new Refusal(Refusal.Kind.STALE_VERSION, "The article has changed since you read it; read it again");
        }
    }
}
