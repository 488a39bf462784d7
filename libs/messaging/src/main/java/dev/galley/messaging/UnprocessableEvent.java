package dev.galley.messaging;

/** No further attempt can make sense of this record. A handler throws it to have the record set aside at once. */
public final class UnprocessableEvent extends RuntimeException {

    private static final long serialVersionUID = 1L;

    public UnprocessableEvent(String reason) {
        super(reason);
    }
}
