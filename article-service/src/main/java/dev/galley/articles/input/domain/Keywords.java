package dev.galley.articles.input.domain;

import java.util.Collection;
import java.util.EnumSet;
import java.util.List;
import java.util.Locale;

/**
 * How an enum constant is written in the API, in events and in the database: {@code REQUEST_CHANGES} is {@code
 * request-changes}.
 */
public final class Keywords {

    private Keywords() {}

    public static String of(Enum<?> constant) {
        return constant.name().toLowerCase(Locale.ROOT).replace('_', '-');
    }

    public static List<String> of(Collection<? extends Enum<?>> constants) {
        return constants.stream().map(Keywords::of).toList();
    }

    /** For a keyword that Galley wrote itself. */
    public static <E extends Enum<E>> E fromStored(Class<E> type, String keyword) {
        return Enum.valueOf(type, keyword.toUpperCase(Locale.ROOT).replace('-', '_'));
    }

    public static <E extends Enum<E>> E parse(Class<E> type, String field, String keyword) {
        EnumSet<E> all = EnumSet.allOf(type);
        return all.stream()
                .filter(constant -> of(constant).equalsIgnoreCase(keyword))
                .findFirst()
                .orElseThrow(() -> Refusal.invalid(field, "must be one of " + String.join(", ", of(all))));
    }
}
