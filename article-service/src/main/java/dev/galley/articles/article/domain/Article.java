package dev.galley.articles.article.domain;

import dev.galley.articles.account.domain.Username;
import java.time.Instant;
import java.util.Optional;
import java.util.function.Function;

/**
 * An article in one of its states. Each state has only the fields and transitions that make sense for it.
 *
 * <p>Code that depends on the state asks through {@link #match}, or switches on {@link #status} without a default. A
 * new state then fails to compile until every such place handles it.
 */
public sealed interface Article permits Draft, InReview, Reviewed, Scheduled, Published, Retracted {

    ArticleId id();

    Manuscript manuscript();

    Contributors contributors();

    NamedReviewers reviewers();

    Status status();

    Article handOverTo(Username successor);

    Article withReviewers(NamedReviewers named);

    default Username owner() {
        return contributors().owner();
    }

    /** Stands in for a switch over the states' types, which Java 17 lacks. */
    default <T> T match(
            Function<Draft, T> draft,
            Function<InReview, T> inReview,
            Function<Reviewed, T> reviewed,
            Function<Scheduled, T> scheduled,
            Function<Published, T> published,
            Function<Retracted, T> retracted) {
        return switch (status()) {
            case DRAFT -> draft.apply((Draft) this);
            case REVIEW -> inReview.apply((InReview) this);
            case REVIEWED -> reviewed.apply((Reviewed) this);
            case SCHEDULED -> scheduled.apply((Scheduled) this);
            case PUBLISHED -> published.apply((Published) this);
            case RETRACTED -> retracted.apply((Retracted) this);
        };
    }

    default StateDetails details() {
        return StateDetails.of(this);
    }

    /** Empty in the states whose manuscript cannot be changed. */
    default Optional<Draft> asDraft() {
        return match(
                Optional::of,
                inReview -> Optional.empty(),
                reviewed -> Optional.empty(),
                scheduled -> Optional.empty(),
                published -> Optional.empty(),
                retracted -> Optional.empty());
    }

    /** What the article becomes when its embargo ends. Empty when it is under none. */
    default Optional<Published> afterEmbargo() {
        return match(
                draft -> Optional.empty(),
                inReview -> Optional.empty(),
                reviewed -> Optional.empty(),
                scheduled -> Optional.of(scheduled.publish(scheduled.publicationDate())),
                published -> Optional.empty(),
                retracted -> Optional.empty());
    }

    /** Whether a reviewer has requested changes, and nobody has edited the draft since. */
    default boolean isSentBack() {
        return asDraft()
                .filter(draft -> draft.origin() == Draft.Origin.SENT_BACK)
                .isPresent();
    }

    /** The publication date of an article that is under embargo. */
    default Optional<Instant> embargoEnd() {
        return afterEmbargo().map(Published::publicationDate);
    }
}
