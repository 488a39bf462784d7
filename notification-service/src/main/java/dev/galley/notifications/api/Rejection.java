package dev.galley.notifications.api;

import java.util.Collection;
import org.jspecify.annotations.Nullable;

/** A request that is not carried out, with the cause in words that article-service passes on to its caller. */
public final class Rejection extends RuntimeException {

    private final int status;
    private final String field;

    private Rejection(int status, String field, String detail) {
        super(detail, null, false, false);
        this.status = status;
        this.field = field;
    }

    /** The complaint completes a sentence that begins with the field's name. */
    public static Rejection invalid(String field, String complaint) {
        return new Rejection(422, field, field + " " + complaint);
    }

    public static Rejection notFound(String what) {
        return new Rejection(404, "", "There is no such " + what);
    }

    public static Rejection wrongState(String detail) {
        return new Rejection(409, "", detail);
    }

    public static String unlessOneOf(String field, @Nullable String value, Collection<String> known) {
        return known.stream()
                .filter(keyword -> keyword.equalsIgnoreCase(value))
                .findFirst()
                .orElseThrow(() -> invalid(field, "must be one of " + String.join(", ", known)));
    }

    int status() {
        return status;
    }

    String field() {
        return field;
    }
}
