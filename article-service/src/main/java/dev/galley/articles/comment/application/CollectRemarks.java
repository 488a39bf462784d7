package dev.galley.articles.comment.application;

import dev.galley.articles.article.application.ChangeFollower;
import dev.galley.articles.article.domain.Change;
import dev.galley.articles.comment.domain.Remark;
import dev.galley.articles.common.application.Chains;
import io.smallrye.mutiny.Uni;
import jakarta.inject.Singleton;

/** Keeps whatever was said with a step, so that a request for changes reads as part of the discussion. */
@Singleton
public class CollectRemarks implements ChangeFollower {

    private final Remarks remarks;

    public CollectRemarks(Remarks remarks) {
        this.remarks = remarks;
    }

    @Override
    public Uni<Void> follow(Change change) {
        return change.comment()
                .map(comment -> new Remark(
                        change.filed().version(),
                        change.actor().orElseThrow().username(),
                        change.step(),
                        comment,
                        change.time()))
                .map(remark -> remarks.add(change.id(), remark))
                .orElseGet(Chains::done);
    }
}
