package dev.galley.articles.article.application;

import dev.galley.articles.article.domain.Change;
import io.smallrye.mutiny.Uni;

/** A feature that must keep in step with articles. It runs in the change's transaction, with the article locked. */
public interface ChangeFollower {

    Uni<Void> follow(Change change);
}
