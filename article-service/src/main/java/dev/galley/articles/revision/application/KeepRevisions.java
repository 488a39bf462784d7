package dev.galley.articles.revision.application;

import dev.galley.articles.article.application.ChangeFollower;
import dev.galley.articles.article.domain.Change;
import dev.galley.articles.article.domain.Step;
import dev.galley.articles.common.application.Chains;
import io.smallrye.mutiny.Uni;
import jakarta.inject.Singleton;

/** Saves each edit, and notes which of them a review ended on. */
@Singleton
public class KeepRevisions implements ChangeFollower {

    private final Revisions revisions;

    public KeepRevisions(Revisions revisions) {
        this.revisions = revisions;
    }

    @Override
    public Uni<Void> follow(Change change) {
        if (change.changedManuscript()) {
            return revisions.add(
                    change.id(),
                    change.after().manuscript(),
                    change.actor().orElseThrow().username(),
                    change.time());
        }
        boolean endsReview = change.step() == Step.APPROVED || change.step() == Step.CHANGES_REQUESTED;
        return endsReview ? revisions.markLatestReviewed(change.id()) : Chains.done();
    }
}
