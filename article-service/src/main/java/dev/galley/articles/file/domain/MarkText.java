package dev.galley.articles.file.domain;

import dev.galley.articles.input.domain.Limit;
import dev.galley.articles.input.domain.Refusal;
import dev.galley.articles.input.domain.Text;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** A file's own template for its mark. It is checked here so that a mistake is refused when it is entered. */
public record MarkText(String value) {

    private static final String FIELD = "watermarkText";
    private static final List<String> PLACEHOLDERS =
            List.of("title", "author", "status", "date", "publicationDate", "page", "pages");
    private static final Pattern BRACES = Pattern.compile("\\{\\{|}}|\\{([\\p{L}\\p{N}_-]+)}");

    public static MarkText parse(String text, Limit length) {
        length.check(FIELD, text.codePointCount(0, text.length()));
        String template = Text.nonBlank(FIELD, text, Integer.MAX_VALUE);
        for (Matcher braces = BRACES.matcher(template); braces.find(); ) {
            if (braces.group(1) != null && !PLACEHOLDERS.contains(braces.group(1))) {
                throw Refusal.invalid(
                        FIELD,
                        "has the unknown placeholder " + braces.group() + "; known are {"
                                + String.join("}, {", PLACEHOLDERS) + "}");
            }
        }
        return new MarkText(template);
    }
}
