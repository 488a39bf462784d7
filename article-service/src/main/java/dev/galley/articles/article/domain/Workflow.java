package dev.galley.articles.article.domain;

import dev.galley.articles.account.domain.Username;
import dev.galley.articles.input.domain.Refusal;
import jakarta.ws.rs.DELETE;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** The table of transitions: what each action makes of an article in each state. */
public record Workflow(int approvalsNeeded) {

    /** Allows for a caller whose clock is a little behind and who means "now". */
    private static final Duration CLOCK_SKEW = Duration.ofMinutes(1);

    /** Gives the next state, an equal article when the request is a repeat, or nothing when the state forbids it. */
    public Optional<Article> after(Article article, Transition transition, Username actor, Instant now) {
        if (transition.embargoOnly()
                && transition.publicationDate().filter(now::isBefore).isEmpty()) {
            throw Refusal.invalid("publicationDate", "must be in the future");
        }
        return article.match(
                draft -> fromDraft(draft, transition),
                inReview -> fromReview(inReview, transition, actor, now),
                reviewed -> fromReviewed(reviewed, transition, now),
                scheduled -> fromScheduled(scheduled, transition, now),
                published -> fromPublished(published, transition, now),
                retracted -> fromRetracted(retracted, transition));
    }

    /** Whether these reviewers, with those who have approved already, are enough to end the article's review. */
    public boolean couldBeApproved(Article article, List<Username> reviewers) {
        return Stream.concat(
                                reviewers.stream(),
                                article.details().approvals().stream().map(Approval::reviewer))
                        .distinct()
                        .count()
                >= approvalsNeeded;
    }

    private static Optional<Article> fromDraft(Draft article, Transition transition) {
        return switch (transition.action()) {
            case SUBMIT -> Optional.of(article.submit());
            case REQUEST_CHANGES -> repeatIf(article.origin() == Draft.Origin.SENT_BACK, article);
            case WITHDRAW -> repeatIf(article.origin() == Draft.Origin.WITHDRAWN, article);
            case UNPUBLISH -> repeatIf(article.origin() == Draft.Origin.UNPUBLISHED, article);
            case EDIT, DELETE, APPROVE, PUBLISH, RETRACT -> Optional.empty();
        };
    }

    private Optional<Article> fromReview(InReview article, Transition transition, Username actor, Instant now) {
        return switch (transition.action()) {
            case SUBMIT -> Optional.of(article);
            case APPROVE -> Optional.of(article.approve(actor, approvalsNeeded, now));
            case REQUEST_CHANGES -> Optional.of(article.requestChanges());
            case WITHDRAW -> Optional.of(article.withdraw());
            case EDIT, DELETE, PUBLISH, UNPUBLISH, RETRACT -> Optional.empty();
        };
    }

    private static Optional<Article> fromReviewed(Reviewed article, Transition transition, Instant now) {
        return switch (transition.action()) {
            case APPROVE -> Optional.of(article);
            case WITHDRAW -> Optional.of(article.withdraw());
            case PUBLISH ->
                Optional.of(embargoIn(transition, now)
                        .<Article>map(article::schedule)
                        .orElseGet(() -> article.publish(now)));
            case EDIT, DELETE, SUBMIT, REQUEST_CHANGES, UNPUBLISH, RETRACT -> Optional.empty();
        };
    }

    private static Optional<Article> fromScheduled(Scheduled article, Transition transition, Instant now) {
        return switch (transition.action()) {
            case WITHDRAW -> Optional.of(article.withdraw());
            case PUBLISH -> Optional.of(moveOrLiftEmbargo(article, transition, now));
            case EDIT, DELETE, SUBMIT, APPROVE, REQUEST_CHANGES, UNPUBLISH, RETRACT -> Optional.empty();
        };
    }

    private static Optional<Article> fromPublished(Published article, Transition transition, Instant now) {
        return switch (transition.action()) {
            case PUBLISH ->
                repeatIf(transition.publicationDate().filter(now::isBefore).isEmpty(), article);
            case UNPUBLISH -> Optional.of(article.unpublish());
            case RETRACT -> Optional.of(article.retract(transition.comment().orElseThrow(), now));
            case EDIT, DELETE, SUBMIT, APPROVE, REQUEST_CHANGES, WITHDRAW -> Optional.empty();
        };
    }

    private static Optional<Article> fromRetracted(Retracted article, Transition transition) {
        return switch (transition.action()) {
            case RETRACT -> Optional.of(article);
            case EDIT, DELETE, SUBMIT, APPROVE, REQUEST_CHANGES, WITHDRAW, PUBLISH, UNPUBLISH -> Optional.empty();
        };
    }

    private static Article moveOrLiftEmbargo(Scheduled article, Transition transition, Instant now) {
        if (transition.publicationDate().equals(article.embargoEnd())) {
            return article;
        }
        return embargoIn(transition, now).<Article>map(article::moveTo).orElseGet(() -> article.publish(now));
    }

    /** A date long past is refused and not taken for "now": a mistyped year must not break an embargo. */
    private static Optional<Instant> embargoIn(Transition transition, Instant now) {
        Optional<Instant> date = transition.publicationDate();
        if (date.filter(now.minus(CLOCK_SKEW)::isAfter).isPresent()) {
            throw Refusal.invalid("publicationDate", "is in the past; leave it out to publish now");
        }
        return date.filter(now::isBefore);
    }

    private static Optional<Article> repeatIf(boolean alreadyDone, Article article) {
        return alreadyDone ? Optional.of(article) : Optional.empty();
    }
}
