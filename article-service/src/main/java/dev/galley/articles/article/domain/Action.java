package dev.galley.articles.article.domain;

import java.util.List;

/** What a user can ask of an article, and the states in which it leads somewhere. */
public enum Action {
    EDIT,
    DELETE,
    SUBMIT,
    APPROVE,
    REQUEST_CHANGES,
    WITHDRAW,
    PUBLISH,
    UNPUBLISH,
    RETRACT;

    public static List<Action> possibleIn(Status status) {
        return switch (status) {
            case DRAFT -> List.of(EDIT, DELETE, SUBMIT);
            case REVIEW -> List.of(APPROVE, REQUEST_CHANGES, WITHDRAW);
            case REVIEWED, SCHEDULED -> List.of(WITHDRAW, PUBLISH);
            case PUBLISHED -> List.of(UNPUBLISH, RETRACT);
            case RETRACTED -> List.of();
        };
    }
}
