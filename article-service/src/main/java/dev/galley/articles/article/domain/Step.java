package dev.galley.articles.article.domain;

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
    HANDED_OVER,
    DELETED;

    public static Step of(Action action, Article after) {
        return switch (action) {
            case EDIT -> EDITED;
            case DELETE -> DELETED;
            case SUBMIT -> SUBMITTED;
            case APPROVE -> after instanceof Reviewed ? APPROVED : APPROVAL_RECORDED;
            case REQUEST_CHANGES -> CHANGES_REQUESTED;
            case WITHDRAW -> WITHDRAWN;
            case PUBLISH -> after instanceof Scheduled ? SCHEDULED : PUBLISHED;
            case UNPUBLISH -> UNPUBLISHED;
            case RETRACT -> RETRACTED;
        };
    }
}
