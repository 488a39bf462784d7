package dev.galley.articles.article.domain;

import jakarta.ws.rs.DELETE;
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

    public boolean needsComment() {
        return switch (this) {
            case REQUEST_CHANGES, RETRACT -> true;
            case EDIT, DELETE, SUBMIT, APPROVE, WITHDRAW, PUBLISH, UNPUBLISH -> false;
        };
    }
}
