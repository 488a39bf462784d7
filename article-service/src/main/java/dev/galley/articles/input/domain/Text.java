package dev.galley.articles.input.domain;

import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** The rules for text that a user typed. */
public final class Text {

    private static final Pattern BREAKS = Pattern.compile("[\\t\\v]+");
    private static final Pattern BLANK = Pattern.compile("[\\s\\p{Z}\\p{Cf}]*");

    private Text() {}

    public static <T> T required(String field, @Nullable T value) {
        if (value == null) {
            throw Refusal.invalid(field, "is required");
        }
        return value;
    }

    /** Text of any shape, short of what PostgreSQL and UTF-8 cannot hold. */
    public static String storable(String field, String text) {
        if (text.indexOf('\0') >= 0) {
            throw Refusal.invalid(field, "must not contain a NUL character");
        }
        if (text.codePoints().anyMatch(c -> Character.getType(c) == Character.SURROGATE)) {
            throw Refusal.invalid(field, "must not contain half of a surrogate pair");
        }
        return text;
    }

    /** Text that is not blank, with the white space around it dropped. */
    public static String nonBlank(String field, String text, int maxLength) {
        String stripped = storable(field, text).strip();
        if (isBlank(stripped)) {
            throw Refusal.invalid(field, "must not be blank");
        }
        if (stripped.codePointCount(0, stripped.length()) > maxLength) {
            throw Refusal.invalid(field, "must be at most " + maxLength + " characters long");
        }
        return stripped;
    }

    /** One line, fit for a header or a mark. A pasted line break or tab becomes a space. */
    public static String singleLine(String field, String text, int maxLength) {
        String line = nonBlank(field, BREAKS.matcher(text).replaceAll(" "), maxLength);
        if (line.chars().anyMatch(Character::isISOControl)) {
            throw Refusal.invalid(field, "must not contain control characters");
        }
        return line;
    }

    /** Counts no-break and zero-width spaces as blank, which {@link String#isBlank} does not. */
    public static boolean isBlank(String text) {
        return BLANK.matcher(text).matches();
    }
}
