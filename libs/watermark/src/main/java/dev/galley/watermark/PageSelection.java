package dev.galley.watermark;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** The pages that get a mark. */
public final class PageSelection {

    public static final PageSelection ALL = parse("all");

    private final String text;
    private final List<Rule> rules;

    private interface Rule {
        boolean includes(int page, int pages);
    }

    private PageSelection(String text, List<Rule> rules) {
        this.text = text;
        this.rules = rules;
    }

    /**
     * Reads a comma-separated list of pages ({@code 7}), ranges ({@code 1-3}, {@code 10-}) and the words {@code all},
     * {@code first}, {@code last}, {@code odd} and {@code even}.
     */
    public static PageSelection parse(String text) {
        return new PageSelection(
                text,
                Arrays.stream(text.split(",", -1))
                        .map(part -> rule(part.strip().toLowerCase(Locale.ROOT)))
                        .toList());
    }

    private static Rule rule(String part) {
        return switch (part) {
            case "all" -> (page, pages) -> true;
            case "first" -> (page, pages) -> page == 1;
            case "last" -> (page, pages) -> page == pages;
            case "odd" -> (page, pages) -> page % 2 == 1;
            case "even" -> (page, pages) -> page % 2 == 0;
            default -> range(part);
        };
    }

    private static Rule range(String part) {
        Matcher range =
                Pattern.compile("([1-9]\\d{0,8})(?: *- *([1-9]\\d{0,8}|))?").matcher(part);
        if (!range.matches()) {
            throw new IllegalArgumentException(
                    "'" + part + "' selects no pages; write 7, 1-3, 10-, all, first, last, odd or even");
        }
        int from = Integer.parseInt(range.group(1));
        String end = Objects.requireNonNullElse(range.group(2), range.group(1));
        int to = end.isEmpty() ? Integer.MAX_VALUE : Integer.parseInt(end);
        if (to < from) {
            throw new IllegalArgumentException("the page range " + part + " ends before it begins");
        }
        return (page, pages) -> from <= page && page <= to;
    }

    /** Whether a page, counted from 1, of a document of so many pages is selected. */
    public boolean includes(int page, int pages) {
        for (Rule rule : rules) {
            if (rule.includes(page, pages)) {
                return true;
            }
        }
        return false;
    }

    @Override
    public String toString() {
        return text;
    }
}
