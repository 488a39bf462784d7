package dev.galley.messaging;

/** No further attempt can make sense of this record. A handler throws it to have the record set aside at once. */
public final class ImpossibleEvent extends RuntimeException {

    private static final long serialVersionUID = 1L;

    public ImpossibleEvent(String reason) {
        super(reason);
    }
}
