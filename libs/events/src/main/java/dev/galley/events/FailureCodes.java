package dev.galley.events;

/** The values of {@link MarkFailed#code()} and {@link CopiesFailed#code()}. A later release may add to them. */
public final class FailureCodes {

    public static final String UNSUPPORTED_TYPE = "unsupported-type";
    public static final String CUT_SHORT = "cut-short";
    public static final String DAMAGED = "damaged";
    public static final String NEEDS_PASSWORD = "needs-password";
    public static final String SIGNED = "signed";
    public static final String PAST_LIMIT = "past-limit";
    public static final String INVALID_MARK = "invalid-mark";
    public static final String CRASHED = "crashed";
    public static final String ORIGINAL_MISSING = "original-missing";

    private FailureCodes() {}
}
