package dev.galley.notifications.delivery;

/** Whether a message waits for others, to go out as one with them. */
public enum Pace {
    AT_ONCE,
    /** Until no more of its kind come for this article and address. */
    BURST,
    /** Until the address's next daily digest. */
    DIGEST
}
