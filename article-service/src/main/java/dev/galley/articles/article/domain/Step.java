package dev.galley.articles.article.domain;

import jakarta.ws.rs.DELETE;

/** Something that happened to an article. Each step is one event and one entry in its history. */
public enum Step {
    DRAFTED,
    EDITED,
    SUBMITTED,
    APPROVAL_RECORDED,
    APPROVED,
    CHANGES_REQUESTED,
    WITHDRAWN,
    SCHEDULED,
    PUBLISHED,
    UNPUBLISHED,
    RETRACTED,
    COMMENTED,
    REVIEWERS_NAMED,
    REVIEW_DUE,
    HANDED_OVER,
    DELETED;

    public static Step of(Action action, Article after) {
        return switch (action) {
            case EDIT -> EDITED;
            case DELETE -> DELETED;
            case SUBMIT -> SUBMITTED;
            case APPROVE -> after.details().reviewer().isPresent() ? APPROVED : APPROVAL_RECORDED;
            case REQUEST_CHANGES -> CHANGES_REQUESTED;
            case WITHDRAW -> WITHDRAWN;
            case PUBLISH -> after.embargoEnd().isPresent() ? SCHEDULED : PUBLISHED;
            case UNPUBLISH -> UNPUBLISHED;
            case RETRACT -> RETRACTED;
        };
    }

    public boolean changesManuscript() {
        return switch (this) {
            case DRAFTED, EDITED -> true;
            case SUBMITTED,
                    APPROVAL_RECORDED,
                    APPROVED,
                    CHANGES_REQUESTED,
                    WITHDRAWN,
                    SCHEDULED,
                    PUBLISHED,
                    UNPUBLISHED,
                    RETRACTED,
                    COMMENTED,
                    REVIEWERS_NAMED,
                    REVIEW_DUE,
                    HANDED_OVER,
                    DELETED -> false;
        };
    }

    public boolean changesState() {
        return switch (this) {
            case DRAFTED,
                    SUBMITTED,
                    APPROVED,
                    CHANGES_REQUESTED,
                    WITHDRAWN,
                    SCHEDULED,
                    PUBLISHED,
                    UNPUBLISHED,
                    RETRACTED -> true;
            case EDITED, APPROVAL_RECORDED, COMMENTED, REVIEWERS_NAMED, REVIEW_DUE, HANDED_OVER, DELETED -> false;
        };
    }
}
