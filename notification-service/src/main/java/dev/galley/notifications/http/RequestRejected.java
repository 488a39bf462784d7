package dev.galley.notifications.http;

import java.util.Collection;
import org.jspecify.annotations.Nullable;

/** A request that is refused. article-service passes the message on to its own caller. */
public final class RequestRejected extends RuntimeException {

    private final int status;
    private final String field;

    private RequestRejected(int status, String field, String detail) {
        super(detail, null, false, false);
        this.status = status;
        this.field = field;
    }

    /** The problem completes a sentence that begins with the field's name. */
    public static RequestRejected invalid(String field, String problem) {
        return new RequestRejected(422, field, field + " " + problem);
    }

    public static RequestRejected notFound(String resource) {
        return new RequestRejected(404, "", "There is no such " + resource);
    }

    public static RequestRejected wrongState(String detail) {
        return new RequestRejected(409, "", detail);
    }

    public static String requireOneOf(String field, @Nullable String value, Collection<String> known) {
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
