package dev.galley.articles.database.application;

import io.smallrye.mutiny.Uni;

/** The replicas of article-service that use this database. During an upgrade, some are of the release before. */
public interface Replicas {

    /** Whether one of them is of the first release, and so would serve what a later feature guards. */
    Uni<Boolean> anyOfFirstRelease();
}
