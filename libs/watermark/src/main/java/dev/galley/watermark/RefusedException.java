package dev.galley.watermark;

import org.jspecify.annotations.Nullable;

/**
 * A file cannot be given a mark, now or later. The message is the reason in plain words. Only if the cause is an
 * {@link OutOfMemoryError} may another try succeed, with less other work in the process.
 */
public final class RefusedException extends RuntimeException {

    private static final long serialVersionUID = 1;

    /** The cause, for programs to tell apart. */
    public enum Kind {
        UNSUPPORTED_TYPE,
        CUT_SHORT,
        DAMAGED,
        NEEDS_PASSWORD,
        SIGNED,
        PAST_LIMIT,
        /** The mark would show nothing, or lacks a placeholder's value. */
        INVALID_MARK
    }

    private final Kind kind;

    public RefusedException(Kind kind, String reason) {
        this(kind, reason, null);
    }

    public RefusedException(Kind kind, String reason, @Nullable Throwable cause) {
        super(reason, cause);
        this.kind = kind;
    }

    public Kind kind() {
        return kind;
    }
}
