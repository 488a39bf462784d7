package dev.galley.articles.article.domain;

import dev.galley.articles.common.domain.Text;

/** What someone says about an article or a step they take with it. */
public record Comment(String value) {

    private static final int LONGEST = 10_000;

    public Comment {
        value = Text.filled("comment", value, LONGEST);
    }
}
