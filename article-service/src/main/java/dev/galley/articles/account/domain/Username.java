package dev.galley.articles.account.domain;

import dev.galley.articles.input.domain.Refusal;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** A user's permanent name. It keeps its spelling, compares without regard to case, and is never given out twice. */
public record Username(String value) {

    private static final Pattern FORMAT = Pattern.compile("[A-Za-z0-9][A-Za-z0-9._-]{0,63}");

    public static Username parse(String field, String text) {
        if (!FORMAT.matcher(text).matches()) {
            throw Refusal.invalid(
                    field,
                    "must be 1 to 64 letters, digits, dots, dashes or underscores, and begin with a letter or digit");
        }
        return new Username(text);
    }

    /** For a name in a path, where one of the wrong shape is simply not found. */
    public static Username fromPath(String text) {
        if (!FORMAT.matcher(text).matches()) {
            throw unknown();
        }
        return new Username(text);
    }

    public static Refusal unknown() {
        return new Refusal(Refusal.Kind.NOT_FOUND, "There is no user with this username");
    }

    public static List<String> sorted(Set<Username> usernames) {
        return usernames.stream()
                .sorted(Comparator.comparing(Username::key))
                .map(Username::value)
                .toList();
    }

    public String key() {
        return value.toLowerCase(Locale.ROOT);
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Username that && key().equals(that.key());
    }

    @Override
    public int hashCode() {
        return key().hashCode();
    }
}
