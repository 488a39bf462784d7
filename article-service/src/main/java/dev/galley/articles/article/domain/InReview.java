package dev.galley.articles.article.domain;

import dev.galley.articles.account.domain.Username;
import dev.galley.articles.input.domain.Refusal;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;

/**
 * Frozen until enough people who had no hand in it approve it, or one sends it back.
 *
 * @param approvals those given so far
 */
public record InReview(
        ArticleId id,
        Manuscript manuscript,
        Contributors contributors,
        NamedReviewers reviewers,
        List<Approval> approvals)
        implements Article {

    public InReview {
        approvals = List.copyOf(approvals);
    }

    /** Gives a {@link Reviewed} article once {@code needed} different reviewers have approved. */
    public Article approve(Username reviewer, int needed, Instant now) {
        if (contributors.include(reviewer)) {
            throw selfApproval();
        }
        List<Approval> given = new ArrayList<>(approvals);
        if (!details().isApprovedBy(reviewer)) {
            given.add(new Approval(reviewer, manuscript.digest(), now));
        }
        return given.size() < needed
                ? new InReview(id, manuscript, contributors, reviewers, given)
                : new Reviewed(id, manuscript, contributors, reviewers, new CompletedReview(given));
    }

    static Refusal selfApproval() {
        return new Refusal(Refusal.Kind.SELF_APPROVAL, "Nobody who wrote, edited or owns an article can approve it");
    }

    public Draft requestChanges() {
        return Draft.returnedFrom(this, Draft.Origin.SENT_BACK);
    }

    public Draft withdraw() {
        return Draft.returnedFrom(this, Draft.Origin.WITHDRAWN);
    }

    /** An approval that the new owner gave earlier no longer counts toward the review. */
    @Override
    public InReview handOverTo(Username successor) {
        List<Approval> outside = approvals.stream()
                .filter(approval -> !approval.reviewer().equals(successor))
                .toList();
        return new InReview(id, manuscript, contributors.ownedBy(successor), reviewers, outside);
    }

    @Override
    public InReview withReviewers(NamedReviewers named) {
        return new InReview(id, manuscript, contributors, named, approvals);
    }

    @Override
    public Status status() {
        return Status.REVIEW;
    }
}
