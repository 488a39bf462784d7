package dev.galley.articles.article.domain;

import dev.galley.articles.input.domain.Keywords;
import dev.galley.articles.input.domain.Refusal;
import java.time.Instant;
import java.util.Optional;

/** A request to move an article, with what was said alongside. */
public record Transition(Action action, Optional<CommentText> comment, Optional<Instant> publicationDate) {

    public Transition {
        if (comment.isEmpty() && action.needsComment()) {
            throw Refusal.invalid("comment", "is required for " + Keywords.of(action));
        }
    }
}
