package dev.galley.articles.article.domain;

import dev.galley.articles.account.domain.Username;
import dev.galley.articles.input.domain.Refusal;
import java.time.Duration;
import java.time.Instant;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Finds the transition that a request asks for, in whatever state the article is. */
public record Workflow(int approvalsNeeded) {

    /** Allows for a caller whose clock is a little behind and who means "now". */
    private static final Duration CLOCK_SKEW = Duration.ofMinutes(1);

    /** Gives the next state; an equal article when the transition already holds; nothing when it is wrong. */
    public Optional<Article> after(Article article, Transition transition, Username actor, Instant now) {
        return Optional.ofNullable(
                switch (transition.action()) {
                    case SUBMIT -> submit(article);
                    case APPROVE -> approve(article, actor, now);
                    case REQUEST_CHANGES -> requestChanges(article);
                    case WITHDRAW -> withdraw(article);
                    case PUBLISH -> publish(article, transition.publicationDate(), now);
                    case UNPUBLISH -> unpublish(article);
                    case RETRACT -> retract(article, transition.comment().orElseThrow(), now);
                    case EDIT, DELETE -> null;
                });
    }

    private static @Nullable Article submit(Article article) {
        return article instanceof Draft draft ? draft.submit() : holding(article, article instanceof InReview);
    }

    private @Nullable Article approve(Article article, Username reviewer, Instant now) {
        return article instanceof InReview review
                ? review.approve(reviewer, approvalsNeeded, now)
                : holding(article, article instanceof Reviewed);
    }

    private static @Nullable Article requestChanges(Article article) {
        return article instanceof InReview review
                ? review.requestChanges()
                : draftFrom(article, Draft.Origin.SENT_BACK);
    }

    private static @Nullable Article withdraw(Article article) {
        if (article instanceof InReview review) {
            return review.withdraw();
        }
        if (article instanceof Reviewed reviewed) {
            return reviewed.withdraw();
        }
        return article instanceof Scheduled scheduled
                ? scheduled.withdraw()
                : draftFrom(article, Draft.Origin.WITHDRAWN);
    }

    private static @Nullable Article publish(Article article, Optional<Instant> date, Instant now) {
        if (article instanceof Reviewed reviewed) {
            return isEmbargo(date, now) ? reviewed.schedule(date.orElseThrow()) : reviewed.publish(now);
        }
        if (article instanceof Scheduled scheduled) {
            if (date.equals(Optional.of(scheduled.publicationDate()))) {
                return scheduled;
            }
            return isEmbargo(date, now) ? scheduled.moveTo(date.orElseThrow()) : scheduled.publish(now);
        }
        return holding(
                article,
                article instanceof Published && date.filter(now::isBefore).isEmpty());
    }

    /** A date long past is refused and not taken for "now": a mistyped year must not break an embargo. */
    private static boolean isEmbargo(Optional<Instant> date, Instant now) {
        if (date.filter(now.minus(CLOCK_SKEW)::isAfter).isPresent()) {
            throw Refusal.invalid("publicationDate", "is in the past; leave it out to publish now");
        }
        return date.filter(now::isBefore).isPresent();
    }

    private static @Nullable Article unpublish(Article article) {
        return article instanceof Published published
                ? published.unpublish()
                : draftFrom(article, Draft.Origin.UNPUBLISHED);
    }

    private static @Nullable Article retract(Article article, CommentText reason, Instant now) {
        return article instanceof Published published
                ? published.retract(reason, now)
                : holding(article, article instanceof Retracted);
    }

    private static @Nullable Article draftFrom(Article article, Draft.Origin origin) {
        return holding(article, article instanceof Draft draft && draft.origin() == origin);
    }

    private static @Nullable Article holding(Article article, boolean alreadyHolds) {
        return alreadyHolds ? article : null;
    }
}
