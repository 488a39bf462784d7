package dev.galley.articles.article.domain;

import dev.galley.articles.account.domain.Username;
import java.time.Instant;

/** Approved, and waiting for an editor. */
public record Reviewed(
        ArticleId id,
        Manuscript manuscript,
        Contributors contributors,
        NamedReviewers reviewers,
        CompletedReview review)
        implements Article {

    public Published publish(Instant now) {
        return new Published(id, manuscript, contributors, reviewers, review, now);
    }

    public Scheduled schedule(Instant publicationDate) {
        return new Scheduled(id, manuscript, contributors, reviewers, review, publicationDate);
    }

    public Draft withdraw() {
        return Draft.returnedFrom(this, Draft.Origin.WITHDRAWN);
    }

    @Override
    public Reviewed handOverTo(Username successor) {
        return new Reviewed(id, manuscript, contributors.ownedBy(successor), reviewers, review);
    }

    @Override
    public Reviewed withReviewers(NamedReviewers named) {
        return new Reviewed(id, manuscript, contributors, named, review);
    }

    @Override
    public Status status() {
        return Status.REVIEWED;
    }
}
