package dev.galley.articles.transfer.http;

import static java.util.Objects.requireNonNullElse;

import dev.galley.articles.article.http.PersonView;
import java.util.List;
import java.util.Objects;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.apache.commons.csv.CSVFormat;
import org.jspecify.annotations.Nullable;

/** Articles as CSV that Excel opens as it is meant: a byte-order mark for UTF-8, CRLF between rows, and no formulas. */
final class Spreadsheet {

    static final String HEADER =
            "\uFEFFid,title,authorUsername,authorEmail,content,status,reviewerUsername,reviewerEmail,publicationDate,contentCut\r\n";

    /** Excel spills what is past 32,767 characters into new rows, where it could begin a formula. */
    private static final int LONGEST_CELL = 32_000;

    private static final Pattern FORMULA_AT_START = Pattern.compile("\\A(?=[\\t\\r\\n]|\\s*+[=+\\-@＝＋－＠])");

    /**
     * Where semicolons separate lists, Excel splits at those and no longer sees the quotes, so a cell can also begin
     * after a semicolon or a line break. There a dash is usually a list item, and is disarmed only before a call.
     */
    private static final Pattern FORMULA_WITHIN =
            Pattern.compile("(?<=[;\\r\\n])(?=[ \\t\"]*+(?:=|[+\\-@][^;\\r\\n]*?(?:\\w\\(|\\|)))");

    private Spreadsheet() {}

    static String rows(List<ExportedArticle> articles) {
        return articles.stream().map(Spreadsheet::row).collect(Collectors.joining());
    }

    private static String row(ExportedArticle article) {
        PersonView reviewer = requireNonNullElse(article.reviewer(), new PersonView("", ""));
        String content = disarm(article.content());
        Object[] cells = {
            article.id(),
            disarm(article.title()),
            article.author().username(),
            disarm(article.author().email()),
            cut(content),
            article.status(),
            reviewer.username(),
            disarm(reviewer.email()),
            Objects.toString(article.publicationDate(), ""),
            content.length() > LONGEST_CELL
        };
        return CSVFormat.RFC4180.format(cells) + "\r\n";
    }

    private static String disarm(@Nullable String text) {
        return text == null
                ? ""
                : FORMULA_AT_START
                        .matcher(FORMULA_WITHIN.matcher(text).replaceAll("'"))
                        .replaceFirst("'");
    }

    private static String cut(String text) {
        if (text.length() <= LONGEST_CELL) {
            return text;
        }
        return text.substring(
                0, Character.isHighSurrogate(text.charAt(LONGEST_CELL - 1)) ? LONGEST_CELL - 1 : LONGEST_CELL);
    }
}
