package dev.galley.articles.recipient.domain;

/** Where a recipient stands, apart from the passing of time. */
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
