package dev.galley.notifications.delivery;

/** Whether a delivery waits for others, to be sent in one message with them. The names are stored. */
public enum Batching {
    AT_ONCE,
    /** Until no more of its kind come for this article and address. */
    BURST,
    /** Until the address's next daily digest. */
    DIGEST
}
