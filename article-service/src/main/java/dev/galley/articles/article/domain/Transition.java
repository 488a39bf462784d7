package dev.galley.articles.article.domain;

import dev.galley.articles.input.domain.Keywords;
import dev.galley.articles.input.domain.Refusal;
import java.time.Instant;
import java.util.Optional;

/**
 * A request to move an article, with what was said alongside.
 *
 * @param embargoOnly whether a {@code PUBLISH} is refused where it would make the article public at once
 */
public record Transition(
        Action action, Optional<CommentText> comment, Optional<Instant> publicationDate, boolean embargoOnly) {

    public Transition {
        if (comment.isEmpty() && action.needsComment()) {
            throw Refusal.invalid("comment", "is required for " + Keywords.of(action));
        }
    }

    public Transition(Action action, Optional<CommentText> comment, Optional<Instant> publicationDate) {
        this(action, comment, publicationDate, false);
    }

    public static Transition schedule(Instant publicationDate, Optional<CommentText> comment) {
        return new Transition(Action.PUBLISH, comment, Optional.of(publicationDate), true);
    }

    /** What was asked for, as the API calls it. */
    public String name() {
        return embargoOnly ? "schedule" : Keywords.of(action);
    }
}
