package dev.galley.articles.recipient.domain;

/** The stored status of a recipient. Whether their link has expired is worked out from the time. */
public enum RecipientStatus {
    /** Their copies are being made. */
    PENDING,
    READY,
    /** A copy could not be made, so they were sent nothing. */
    FAILED,
    /** An editor ended their link. Adding the address again does not bring it back. */
    REVOKED,
    /** The article was taken back. After a new approval the same address is a new recipient, with a new link. */
    ENDED;

    public boolean isActive() {
        return this != REVOKED && this != ENDED;
    }
}
