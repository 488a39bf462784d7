package dev.galley.watermark.internal.text;

import dev.galley.watermark.RefusedException;
import dev.galley.watermark.RefusedException.Kind;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** The syntax of a mark's text. */
public final class Template {

    /** Stands for one digit of the page number. It is a noncharacter, which text from outside is cleared of. */
    static final char PAGE_DIGIT = '\uFDD0';

    private static final Pattern TOKEN = Pattern.compile("\\{\\{|}}|\\{([\\p{L}\\p{Nd}_-]+)}");
    private static final List<String> SETTABLE = List.of("title", "author", "status", "date", "publicationDate");

    private Template() {}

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
    public static String expand(String template, Map<String, String> values, int pageDigits, int pages) {
        return TOKEN.matcher(cleared(template)).replaceAll(token -> {
            String name = token.group(1);
            if (name == null) {
                return token.group().substring(1);
            }
            return switch (name) {
                case "page" -> String.valueOf(PAGE_DIGIT).repeat(pageDigits);
                case "pages" -> Integer.toString(pages);
                default -> Matcher.quoteReplacement(cleared(value(name, values)));
            };
        });
    }

    /** Text from outside, made safe to shape. */
    public static String cleared(String text) {
        return text.replace(PAGE_DIGIT, '\uFFFD');
    }

    private static String value(String name, Map<String, String> values) {
        String value = values.get(name);
        if (value == null) {
            throw new RefusedException(Kind.INVALID_MARK, "the mark's text uses {" + name + "}, which has no value");
        }
        return value;
    }
}
