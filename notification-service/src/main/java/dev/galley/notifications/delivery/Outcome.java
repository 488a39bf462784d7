package dev.galley.notifications.delivery;

/** How an attempt to send ended. The detail is stored and logged, so it must hold no secret. */
public record Outcome(Result result, String detail) {

    public static final Outcome SENT = new Outcome(Result.SENT, "");

    /** Whose fault a failure is decides what follows from it. */
    public enum Result {
        SENT,
        /** Nobody is there to get it any more. */
        UNWANTED,
        /** This message or address will never be accepted. */
        REFUSED,
        /** This message or address may be accepted later. */
        DEFERRED,
        /** The channel takes nothing at present. That is never held against a message. */
        CHANNEL_DOWN
    }
}
