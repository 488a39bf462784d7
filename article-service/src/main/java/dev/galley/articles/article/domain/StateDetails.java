package dev.galley.articles.article.domain;

import dev.galley.articles.account.domain.Username;
import java.time.Instant;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * The fields that only some states have, in one shape for rows, events and pages.
 *
 * @param reviewer whose approval completed the review
 */
public record StateDetails(
        List<Approval> approvals,
        Optional<Username> reviewer,
        Optional<Instant> publicationDate,
        Optional<Retracted.Notice> retraction) {

    static StateDetails of(Article article) {
        return article.match(
                draft -> beforeApproval(List.of()),
                inReview -> beforeApproval(inReview.approvals()),
                reviewed -> approved(reviewed.review(), null, null),
                scheduled -> approved(scheduled.review(), scheduled.publicationDate(), null),
                published -> approved(published.review(), published.publicationDate(), null),
                retracted -> approved(retracted.review(), retracted.publicationDate(), retracted.notice()));
    }

    public boolean isApprovedBy(Username user) {
        return approvals.stream().anyMatch(approval -> approval.reviewer().equals(user));
    }

    private static StateDetails beforeApproval(List<Approval> approvals) {
        return new StateDetails(approvals, Optional.empty(), Optional.empty(), Optional.empty());
    }

    private static StateDetails approved(
            CompletedReview review, @Nullable Instant publicationDate, Retracted.@Nullable Notice retraction) {
        return new StateDetails(
                review.approvals(),
                Optional.of(review.reviewer()),
                Optional.ofNullable(publicationDate),
                Optional.ofNullable(retraction));
    }
}
