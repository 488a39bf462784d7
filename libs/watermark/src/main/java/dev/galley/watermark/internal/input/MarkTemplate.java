package dev.galley.watermark.internal.input;

import java.util.List;
import java.util.function.UnaryOperator;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** The syntax of a mark's text. */
public final class MarkTemplate {

    /** Stands for one digit of the page number. It is a noncharacter, which {@link #sanitize} keeps out of input. */
    public static final char PAGE_DIGIT = '\uFDD0';

    private static final Pattern TOKEN = Pattern.compile("\\{\\{|}}|\\{([\\p{L}\\p{Nd}_-]+)}");
    private static final List<String> SETTABLE = List.of("title", "author", "status", "date", "publicationDate");

    private MarkTemplate() {}

    public static void check(String template) {
        TOKEN.matcher(template).results().map(token -> token.group(1)).forEach(name -> {
            if (name != null && !SETTABLE.contains(name) && !name.equals("page") && !name.equals("pages")) {
                throw new IllegalArgumentException("unknown placeholder {" + name + "}; the placeholders are {"
                        + String.join("}, {", SETTABLE) + "}, {page} and {pages}");
            }
        });
    }

    public static void checkSettable(String name) {
        if (!SETTABLE.contains(name)) {
            throw new IllegalArgumentException("'" + name + "' takes no value; those that do are " + SETTABLE);
        }
    }

    /** Fills the template in, in one pass, for the pages whose numbers have so many digits. */
    public static String expand(String template, UnaryOperator<String> values, int pageDigits, int pages) {
        return TOKEN.matcher(sanitize(template)).replaceAll(token -> {
            String name = token.group(1);
            if (name == null) {
                return token.group().substring(1);
            }
            return switch (name) {
                case "page" -> String.valueOf(PAGE_DIGIT).repeat(pageDigits);
                case "pages" -> Integer.toString(pages);
                default -> Matcher.quoteReplacement(sanitize(values.apply(name)));
            };
        });
    }

    /** Replaces {@link #PAGE_DIGIT} in a caller's text, so that it is not taken for a page number. */
    public static String sanitize(String text) {
        return text.replace(PAGE_DIGIT, '\uFFFD');
    }
}
