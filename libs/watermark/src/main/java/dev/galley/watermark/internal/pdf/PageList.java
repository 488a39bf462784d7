package dev.galley.watermark.internal.pdf;

import java.util.List;
import java.util.stream.Collectors;

/** Names pages in a note. */
final class PageList {

    private static final int MAX_NAMED = 5;

    private PageList() {}

    static String of(List<Integer> numbers) {
        String rest = numbers.size() > MAX_NAMED ? " and " + (numbers.size() - MAX_NAMED) + " more" : "";
        return numbers.stream()
                .limit(MAX_NAMED)
                .map(String::valueOf)
                .collect(Collectors.joining(", ", numbers.size() == 1 ? "page " : "pages ", rest));
    }
}
