package dev.galley.articles.article.domain;

import dev.galley.articles.account.domain.Username;
import java.time.Instant;

/** Open to anyone. */
public record Published(
        ArticleId id,
        Manuscript manuscript,
        Contributors contributors,
        NamedReviewers reviewers,
        CompletedReview review,
        Instant publicationDate)
        implements Article {

    public Draft unpublish() {
        return Draft.returnedFrom(this, Draft.Origin.UNPUBLISHED);
    }

    public Retracted retract(CommentText reason, Instant now) {
        return new Retracted(
                id, manuscript, contributors, reviewers, review, publicationDate, new Retracted.Notice(reason, now));
    }

    @Override
    public Published handOverTo(Username successor) {
        return new Published(id, manuscript, contributors.ownedBy(successor), reviewers, review, publicationDate);
    }

    @Override
    public Published withReviewers(NamedReviewers named) {
        return new Published(id, manuscript, contributors, named, review, publicationDate);
    }

    @Override
    public Status status() {
        return Status.PUBLISHED;
    }
}
