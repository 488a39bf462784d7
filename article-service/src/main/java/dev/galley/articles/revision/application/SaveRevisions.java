package dev.galley.articles.revision.application;

import dev.galley.articles.article.application.ArticleChangeHandler;
import dev.galley.articles.article.domain.ArticleChange;
import dev.galley.articles.async.application.Unis;
import io.smallrye.mutiny.Uni;
import jakarta.inject.Singleton;

/** Saves each edit, and notes which of them a review ended on. */
@Singleton
public class SaveRevisions implements ArticleChangeHandler {

    private final Revisions revisions;

    public SaveRevisions(Revisions revisions) {
        this.revisions = revisions;
    }

    @Override
    public Uni<Void> handle(ArticleChange change) {
        return switch (change.step()) {
            case DRAFTED, EDITED ->
                revisions.add(
                        change.id(),
                        change.after().manuscript(),
                        change.actor().orElseThrow().username(),
                        change.time());
            case APPROVED, CHANGES_REQUESTED -> revisions.markLatestReviewed(change.id());
            case SUBMITTED,
                    APPROVAL_RECORDED,
                    WITHDRAWN,
                    SCHEDULED,
                    PUBLISHED,
                    UNPUBLISHED,
                    RETRACTED,
                    COMMENTED,
                    REVIEWERS_NAMED,
                    REVIEW_DUE,
                    HANDED_OVER,
                    DELETED -> Unis.done();
        };
    }
}
