package dev.galley.articles.importexport.http;

import static java.util.Objects.requireNonNullElse;

import dev.galley.articles.api.http.Csv;
import dev.galley.articles.article.http.PersonView;
import java.util.List;
import java.util.Objects;
import java.util.stream.Collectors;

/** Articles as {@link Csv}. */
final class ArticleCsv {

    static final String HEADER = Csv.header(
            "id,title,authorUsername,authorEmail,content,status,reviewerUsername,reviewerEmail,publicationDate,contentCut");

    /** Excel spills what is past 32,767 characters into new rows, where it could begin a formula. */
    private static final int MAX_CELL_LENGTH = 32_000;

    private ArticleCsv() {}

    static String rows(List<ExportedArticle> articles) {
        return articles.stream().map(ArticleCsv::row).collect(Collectors.joining());
    }

    private static String row(ExportedArticle article) {
        PersonView reviewer = requireNonNullElse(article.reviewer(), new PersonView("", ""));
        String content = Csv.escapeFormulas(article.content());
        Object[] cells = {
            article.id(),
            Csv.escapeFormulas(article.title()),
            article.author().username(),
            Csv.escapeFormulas(article.author().email()),
            cut(content),
            article.status(),
            reviewer.username(),
            Csv.escapeFormulas(reviewer.email()),
            Objects.toString(article.publicationDate(), ""),
            content.length() > MAX_CELL_LENGTH
        };
        return Csv.row(cells);
    }

    private static String cut(String text) {
        if (text.length() <= MAX_CELL_LENGTH) {
            return text;
        }
        return text.substring(
                0, Character.isHighSurrogate(text.charAt(MAX_CELL_LENGTH - 1)) ? MAX_CELL_LENGTH - 1 : MAX_CELL_LENGTH);
    }
}
