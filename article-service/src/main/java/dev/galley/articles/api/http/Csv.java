package dev.galley.articles.api.http;

import java.util.regex.Pattern;
import org.apache.commons.csv.CSVFormat;
import org.jspecify.annotations.Nullable;

/** CSV that Excel opens as it is meant: a byte-order mark for UTF-8, CRLF between rows, and no formulas. */
public final class Csv {
    public static final String MEDIA_TYPE = "text/csv; charset=utf-8";

    private static final Pattern FORMULA_AT_START = Pattern.compile("\\A(?=[\\t\\r\\n]|\\s*+[=+\\-@＝＋－＠])");

    /**
     * Where semicolons separate lists, Excel splits at those and no longer sees the quotes, so a cell can also begin
     * after a semicolon or a line break. There a dash is usually a list item, and is disarmed only before a call.
     */
    private static final Pattern FORMULA_WITHIN =
            Pattern.compile("(?<=[;\\r\\n])(?=[ \\t\"]*+(?:=|[+\\-@][^;\\r\\n]*?(?:\\w\\(|\\|)))");

    private Csv() {}

    public static String header(String names) {
        return "\uFEFF" + names + "\r\n";
    }

    /** What a user wrote must have passed through {@link #escapeFormulas}. */
    public static String row(Object... cells) {
        return CSVFormat.RFC4180.format(cells) + "\r\n";
    }

    public static String escapeFormulas(@Nullable String text) {
        return text == null
                ? ""
                : FORMULA_AT_START
                        .matcher(FORMULA_WITHIN.matcher(text).replaceAll("'"))
                        .replaceFirst("'");
    }
}
