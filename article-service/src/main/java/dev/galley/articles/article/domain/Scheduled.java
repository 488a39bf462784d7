package dev.galley.articles.article.domain;

import dev.galley.articles.account.domain.Username;
import java.time.Instant;

/** Under embargo: the public sees nothing of it until the publication date. */
public record Scheduled(
        ArticleId id,
        Manuscript manuscript,
        Contributors contributors,
        NamedReviewers reviewers,
        CompletedReview review,
        Instant publicationDate)
        implements Article {

    public boolean isDue(Instant now) {
        return !publicationDate.isAfter(now);
    }

    /** A release that comes late keeps the announced date, which is already on the marked files. */
    public Published publish(Instant now) {
        return new Published(id, manuscript, contributors, reviewers, review, isDue(now) ? publicationDate : now);
    }

    public Scheduled moveTo(Instant newDate) {
        return new Scheduled(id, manuscript, contributors, reviewers, review, newDate);
    }

    public Draft withdraw() {
        return Draft.returnedFrom(this, Draft.Origin.WITHDRAWN);
    }

    @Override
    public Scheduled handOverTo(Username successor) {
        return new Scheduled(id, manuscript, contributors.ownedBy(successor), reviewers, review, publicationDate);
    }

    @Override
    public Scheduled withReviewers(NamedReviewers named) {
        return new Scheduled(id, manuscript, contributors, named, review, publicationDate);
    }

    @Override
    public Status status() {
        return Status.SCHEDULED;
    }
}
