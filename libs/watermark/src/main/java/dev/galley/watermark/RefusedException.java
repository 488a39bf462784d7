package dev.galley.watermark;

import org.jspecify.annotations.Nullable;

/**
 * A file cannot be marked, and trying again will not help. The message is the reason in plain words. There is one
 * exception: if the cause is an {@link OutOfMemoryError}, another try may succeed while the process has less other
 * work.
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
