package dev.galley.articles.input.domain;

import java.util.UUID;
import java.util.regex.Pattern;

/** Reads the ids that callers send. */
public final class Ids {

    private static final Pattern FORMAT = Pattern.compile("\\p{XDigit}{8}(-\\p{XDigit}{4}){3}-\\p{XDigit}{12}");

    private Ids() {}

    /** Ids are opaque to callers, so one of the wrong shape is simply not found. */
    public static UUID parse(String what, String text) {
        if (!FORMAT.matcher(text).matches()) {
            throw Refusal.notFound(what);
        }
        return UUID.fromString(text);
    }
}
