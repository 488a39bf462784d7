package dev.galley.articles.importexport.http;

import static java.util.Objects.requireNonNullElse;

import dev.galley.articles.article.http.PersonView;
import java.util.List;
import java.util.Objects;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.apache.commons.csv.CSVFormat;
import org.jspecify.annotations.Nullable;

/** Articles as CSV that Excel opens as it is meant: a byte-order mark for UTF-8, CRLF between rows, and no formulas. */
final class ArticleCsv {

    static final String HEADER =
            "\uFEFFid,title,authorUsername,authorEmail,content,status,reviewerUsername,reviewerEmail,publicationDate,contentCut\r\n";

    /** Excel spills what is past 32,767 characters into new rows, where it could begin a formula. */
    private static final int MAX_CELL_LENGTH = 32_000;

    private static final Pattern FORMULA_AT_START = Pattern.compile("\\A(?=[\\t\\r\\n]|\\s*+[=+\\-@＝＋－＠])");

    /**
     * Where semicolons separate lists, Excel splits at those and no longer sees the quotes, so a cell can also begin
     * after a semicolon or a line break. There a dash is usually a list item, and is disarmed only before a call.
     */
    private static final Pattern FORMULA_WITHIN =
            Pattern.compile("(?<=[;\\r\\n])(?=[ \\t\"]*+(?:=|[+\\-@][^;\\r\\n]*?(?:\\w\\(|\\|)))");

    private ArticleCsv() {}

    static String rows(List<ExportedArticle> articles) {
        return articles.stream().map(ArticleCsv::row).collect(Collectors.joining());
    }

    private static String row(ExportedArticle article) {
        PersonView reviewer = requireNonNullElse(article.reviewer(), new PersonView("", ""));
        String content = escapeFormulas(article.content());
        Object[] cells = {
            article.id(),
            escapeFormulas(article.title()),
            article.author().username(),
            escapeFormulas(article.author().email()),
            cut(content),
            article.status(),
            reviewer.username(),
            escapeFormulas(reviewer.email()),
            Objects.toString(article.publicationDate(), ""),
            content.length() > MAX_CELL_LENGTH
        };
        return CSVFormat.RFC4180.format(cells) + "\r\n";
    }

    private static String escapeFormulas(@Nullable String text) {
        return text == null
                ? ""
                : FORMULA_AT_START
                        .matcher(FORMULA_WITHIN.matcher(text).replaceAll("'"))
                        .replaceFirst("'");
    }

    private static String cut(String text) {
        if (text.length() <= MAX_CELL_LENGTH) {
            return text;
        }
        return text.substring(
                0, Character.isHighSurrogate(text.charAt(MAX_CELL_LENGTH - 1)) ? MAX_CELL_LENGTH - 1 : MAX_CELL_LENGTH);
    }
}
