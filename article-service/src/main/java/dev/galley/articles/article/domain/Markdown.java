package dev.galley.articles.article.domain;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.galley.articles.input.domain.Limit;
import dev.galley.articles.input.domain.Text;

/** An article's content, kept exactly as it was written. */
public record Markdown(String value) {

    public static Markdown parse(String text, Limit size) {
        size.check("content", Text.storable("content", text).getBytes(UTF_8).length);
        return new Markdown(text);
    }
}
