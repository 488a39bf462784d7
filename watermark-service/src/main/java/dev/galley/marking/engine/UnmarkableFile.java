package dev.galley.marking.engine;

import dev.galley.events.FailureCodes;
import dev.galley.watermark.RefusedException;
import java.util.Objects;

/** Trying again will not help. The reason tells the file's owner why, and the code tells a program. */
public final class UnmarkableFile extends RuntimeException {

    private static final long serialVersionUID = 1L;

    private final String code;
    private final String reason;

    /** The code is one of the {@link FailureCodes}. */
    public UnmarkableFile(String code, String reason) {
        super(reason);
        this.code = code;
        this.reason = reason;
    }

    /** The engine refuses a file with a {@link RefusedException}, and a mark or a recipient with any other. */
    public static UnmarkableFile from(Throwable refusal) {
        return new UnmarkableFile(
                refusal instanceof RefusedException refused ? codeOf(refused.kind()) : FailureCodes.INVALID_MARK,
                Objects.toString(refusal.getMessage(), "The file cannot be marked."));
    }

    public static UnmarkableFile missingOriginal() {
        return new UnmarkableFile(FailureCodes.ORIGINAL_MISSING, "The original is no longer in storage.");
    }

    static UnmarkableFile crashed(int times) {
        return new UnmarkableFile(
                FailureCodes.CRASHED, "Marking this file crashed " + times + " times, so it was given up.");
    }

    public String code() {
        return code;
    }

    public String reason() {
        return reason;
    }

    private static String codeOf(RefusedException.Kind kind) {
        return switch (kind) {
            case UNSUPPORTED_TYPE -> FailureCodes.UNSUPPORTED_TYPE;
            case CUT_SHORT -> FailureCodes.CUT_SHORT;
            case DAMAGED -> FailureCodes.DAMAGED;
            case NEEDS_PASSWORD -> FailureCodes.NEEDS_PASSWORD;
            case SIGNED -> FailureCodes.SIGNED;
            case PAST_LIMIT -> FailureCodes.PAST_LIMIT;
            case INVALID_MARK -> FailureCodes.INVALID_MARK;
        };
    }
}
