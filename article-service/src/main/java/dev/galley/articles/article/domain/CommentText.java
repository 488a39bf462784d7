package dev.galley.articles.article.domain;

import dev.galley.articles.input.domain.Text;

/** What someone says about an article or a step they take with it. */
public record CommentText(String value) {

    private static final int MAX_LENGTH = 10_000;

    public CommentText {
        value = Text.nonBlank("comment", value, MAX_LENGTH);
    }
}
