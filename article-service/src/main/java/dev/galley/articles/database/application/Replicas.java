package dev.galley.articles.database.application;

import dev.galley.articles.input.domain.Refusal;
import io.smallrye.mutiny.Uni;

/** The replicas of article-service that use this database. During an upgrade, some are of the release before. */
public interface Replicas {

    /** Whether one of them is of the first release, and so would serve what a later feature guards. */
    Uni<Boolean> anyOfFirstRelease();

    /** {@code attempt} completes "Cannot …", and {@code harm} says what the older replica would do. */
    default Uni<Void> requireNoneOfFirstRelease(String attempt, String harm) {
        return anyOfFirstRelease()
                .invoke(any -> {
                    if (any) {
                        throw new Refusal(
                                Refusal.Kind.WRONG_STATE,
                                "Cannot " + attempt
                                        + " until the upgrade of Galley is complete: the older release still runs, and would "
                                        + harm);
                    }
                })
                .replaceWithVoid();
    }
}
