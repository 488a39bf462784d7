package dev.galley.messaging;

/** A record that no retry can handle. A handler throws this to send the record to the dead-letter topic at once. */
public final class UnprocessableEvent extends RuntimeException {

    private static final long serialVersionUID = 1L;

    public UnprocessableEvent(String reason) {
        super(reason);
    }
}
