package dev.galley.events;

import java.util.Arrays;
import java.util.Optional;

/** Every type of event, with the topic it travels on and the record that is its data. */
public enum EventType {
    ARTICLE_DRAFTED("article.drafted", Topic.ARTICLES, ArticleEvent.class),
    ARTICLE_EDITED("article.edited", Topic.ARTICLES, ArticleEvent.class),
    ARTICLE_SUBMITTED("article.submitted", Topic.ARTICLES, ArticleEvent.class),
    ARTICLE_APPROVAL_RECORDED("article.approval-recorded", Topic.ARTICLES, ArticleEvent.class),
    ARTICLE_APPROVED("article.approved", Topic.ARTICLES, ArticleEvent.class),
    ARTICLE_CHANGES_REQUESTED("article.changes-requested", Topic.ARTICLES, ArticleEvent.class),
    ARTICLE_WITHDRAWN("article.withdrawn", Topic.ARTICLES, ArticleEvent.class),
    ARTICLE_SCHEDULED("article.scheduled", Topic.ARTICLES, ArticleEvent.class),
    ARTICLE_PUBLISHED("article.published", Topic.ARTICLES, ArticleEvent.class),
    ARTICLE_UNPUBLISHED("article.unpublished", Topic.ARTICLES, ArticleEvent.class),
    ARTICLE_RETRACTED("article.retracted", Topic.ARTICLES, ArticleEvent.class),
    ARTICLE_COMMENTED("article.commented", Topic.ARTICLES, ArticleEvent.class),
    ARTICLE_REVIEWERS_NAMED("article.reviewers-named", Topic.ARTICLES, ArticleEvent.class),
    ARTICLE_REVIEW_DUE("article.review-due", Topic.ARTICLES, ArticleEvent.class),
    ARTICLE_HANDED_OVER("article.handed-over", Topic.ARTICLES, ArticleEvent.class),
    ARTICLE_DELETED("article.deleted", Topic.ARTICLES, ArticleEvent.class),
    USER_CREATED("user.created", Topic.USERS, UserEvent.class),
    USER_CHANGED("user.changed", Topic.USERS, UserEvent.class),
    USER_CLOSED("user.closed", Topic.USERS, UserEvent.class),
    USER_INVITED("user.invited", Topic.USERS, PasswordLinkEvent.class),
    USER_RESET_REQUESTED("user.reset-requested", Topic.USERS, PasswordLinkEvent.class),
    USER_TOKEN_ISSUED("user.token-issued", Topic.USERS, UserEvent.class),
    USER_PASSWORD_SET("user.password-set", Topic.USERS, UserEvent.class),

    FILE_UPLOADED("file.uploaded", Topic.FILES, FileEvent.class),
    FILE_MOVED("file.moved", Topic.FILES, FileEvent.class),
    FILE_REMOVED("file.removed", Topic.FILES, FileEvent.class),
    FILE_MARK_REQUESTED("file.mark-requested", Topic.FILES, MarkRequested.class),
    FILE_REFUSED("file.refused", Topic.FILES, FileRefused.class),
    MARK_COMPLETED("mark.completed", Topic.MARKS, MarkCompleted.class),
    MARK_FAILED("mark.failed", Topic.MARKS, MarkFailed.class),
    RECIPIENT_ADDED("recipient.added", Topic.RECIPIENTS, RecipientEvent.class),
    RECIPIENT_READY("recipient.ready", Topic.RECIPIENTS, RecipientEvent.class),
    RECIPIENT_REVOKED("recipient.revoked", Topic.RECIPIENTS, RecipientEvent.class),
    RECIPIENT_ERASED("recipient.erased", Topic.RECIPIENTS, RecipientEvent.class),
    COPIES_REQUESTED("copies.requested", Topic.COPY_ORDERS, CopiesRequested.class),
    COPIES_COMPLETED("copies.completed", Topic.COPIES, CopiesCompleted.class),
    COPIES_FAILED("copies.failed", Topic.COPIES, CopiesFailed.class);

    private final String cloudEventType;
    private final Topic topic;
    private final Class<? extends EventData> dataType;

    EventType(String name, Topic topic, Class<? extends EventData> dataType) {
        this.cloudEventType = "dev.galley." + name;
        this.topic = topic;
        this.dataType = dataType;
    }

    /** Empty for a type that a later release added, which a consumer must pass over. */
    public static Optional<EventType> of(String cloudEventType) {
        return Arrays.stream(values())
                .filter(type -> type.cloudEventType.equals(cloudEventType))
                .findFirst();
    }

    public String cloudEventType() {
        return cloudEventType;
    }

    public Topic topic() {
        return topic;
    }

    public Class<? extends EventData> dataType() {
        return dataType;
    }
}
