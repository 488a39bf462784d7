package dev.galley.articles.input.domain;

import java.util.Map;

/** A request that Galley will not carry out, with the cause in words meant for the caller. */
public final class Refusal extends RuntimeException {

    /** Callers' programs branch on these, so none is ever renamed. */
    public enum Kind {
        MALFORMED_REQUEST,
        INVALID_FIELD,
        LIMIT_EXCEEDED,
        UNSUPPORTED_MEDIA_TYPE,
        UNAUTHENTICATED,
        FORBIDDEN,
        SELF_APPROVAL,
        NOT_FOUND,
        ALREADY_EXISTS,
        WRONG_STATE,
        STALE_VERSION,
        MARK_PENDING,
        MARK_FAILED,
        LINK_ENDED,
        RANGE_NOT_SATISFIABLE,
        IDEMPOTENCY_KEY_REUSED,
        REQUEST_IN_FLIGHT,
        THROTTLED,
        UNAVAILABLE
    }

    private final Kind kind;
    private final transient Map<String, Object> properties;

    public Refusal(Kind kind, String detail) {
        this(kind, detail, Map.of());
    }

    public Refusal(Kind kind, String detail, Map<String, Object> properties) {
        super(detail, null, false, false);
        this.kind = kind;
        this.properties = Map.copyOf(properties);
    }

    /** The complaint completes a sentence that begins with the field's name. */
    public static Refusal invalid(String field, String problem) {
        return new Refusal(Kind.INVALID_FIELD, field + " " + problem, Map.of("field", field));
    }

    public static Refusal forbidden(String detail) {
        return new Refusal(Kind.FORBIDDEN, detail);
    }

    /** Also the answer for what exists and is hidden from the caller: the two must look alike. */
    public static Refusal notFound(String what) {
        return new Refusal(Kind.NOT_FOUND, "There is no " + what + " with this id");
    }

    public static boolean is(Throwable failure, Kind kind) {
        return failure instanceof Refusal refusal && refusal.kind == kind;
    }

    public Kind kind() {
        return kind;
    }

    public String detail() {
        return String.valueOf(getMessage());
    }

    /** What a program needs to know, beside the words. */
    public Map<String, Object> properties() {
        return properties;
    }
}
