package dev.galley.articles.article.domain;

import dev.galley.articles.account.domain.Username;
import java.util.List;

/** The approvals that ended a review, in the order they were given. */
public record CompletedReview(List<Approval> approvals) {

    public CompletedReview {
        if (approvals.isEmpty()) {
            throw new IllegalArgumentException("A review cannot end without an approval");
        }
        approvals = List.copyOf(approvals);
    }

    /** The one whose approval completed the review. */
    public Username reviewer() {
        return approvals.get(approvals.size() - 1).reviewer();
    }
}
