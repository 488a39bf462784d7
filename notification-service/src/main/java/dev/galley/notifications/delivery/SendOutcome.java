package dev.galley.notifications.delivery;

/** How an attempt to send ended. The detail is stored and logged, so it must hold no secret. */
public record SendOutcome(Result result, String detail) {

    public static final SendOutcome SENT = new SendOutcome(Result.SENT, "");

    /** Decides whether the delivery is finished, retried or given up. */
    public enum Result {
        SENT,
        /** The address no longer exists in Galley, as when a webhook was deleted. */
        UNWANTED,
        /** This message or address will never be accepted. */
        REFUSED,
        /** This message or address may be accepted later. */
        DEFERRED,
        /** The channel can send nothing at present. A message is never given up for this. */
        CHANNEL_DOWN
    }
}
