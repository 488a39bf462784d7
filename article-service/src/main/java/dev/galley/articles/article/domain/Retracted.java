package dev.galley.articles.article.domain;

import dev.galley.articles.account.domain.Username;
import java.time.Instant;

/** Taken back in public. It stays readable under its notice, and no transition leads out. */
public record Retracted(
        ArticleId id,
        Manuscript manuscript,
        Contributors contributors,
        NamedReviewers reviewers,
        CompletedReview review,
        Instant publicationDate,
        Notice notice)
        implements Article {

    /** Why and when the article was retracted. */
    public record Notice(CommentText reason, Instant time) {}

    @Override
    public Retracted handOverTo(Username successor) {
        return new Retracted(
                id, manuscript, contributors.ownedBy(successor), reviewers, review, publicationDate, notice);
    }

    @Override
    public Retracted withReviewers(NamedReviewers named) {
        return new Retracted(id, manuscript, contributors, named, review, publicationDate, notice);
    }

    @Override
    public Status status() {
        return Status.RETRACTED;
    }
}
