package dev.galley.notifications.mail;

import dev.galley.notifications.delivery.Destination;
import java.util.Locale;

/** The kinds of mail. Each has a text and an HTML template named after it. */
enum MailKind {
    REVIEW_REQUESTED,
    REVIEW_DUE,
    APPROVED,
    CHANGES_REQUESTED,
    SCHEDULED,
    EMBARGO_CHANGED,
    PUBLISHED,
    UNPUBLISHED,
    RETRACTED,
    COMMENTED,
    WATCHED,
    FILE_REFUSED,
    DIGEST,
    UNDELIVERABLE,
    COPY_READY,
    COPY_RENEWED,
    COPY_RETRACTED,
    INVITED,
    PASSWORD_RESET,
    TOKEN_ISSUED,
    PASSWORD_SET,
    ADDRESS_CHANGED;

    String keyword() {
        return name().toLowerCase(Locale.ROOT).replace('_', '-');
    }

    /** Whether users may move it to their digest or turn it off. */
    boolean isOptional() {
        return switch (this) {
            case EMBARGO_CHANGED,
                    WATCHED,
                    DIGEST,
                    UNDELIVERABLE,
                    COPY_READY,
                    COPY_RENEWED,
                    COPY_RETRACTED,
                    INVITED,
                    PASSWORD_RESET,
                    TOKEN_ISSUED,
                    PASSWORD_SET,
                    ADDRESS_CHANGED -> false;
            case REVIEW_REQUESTED,
                    REVIEW_DUE,
                    APPROVED,
                    CHANGES_REQUESTED,
                    SCHEDULED,
                    PUBLISHED,
                    UNPUBLISHED,
                    RETRACTED,
                    COMMENTED,
                    FILE_REFUSED -> true;
        };
    }

    Destination to(String address) {
        return new Destination(
                address, keyword(), this == COPY_READY || this == COPY_RENEWED || this == COPY_RETRACTED);
    }
}
