package dev.galley.articles.article.domain;

import dev.galley.articles.input.domain.Text;

/** One line that names an article. It appears in events and mails even before publication. */
public record Title(String value) {

    public static final int MAX_LENGTH = 300;

    public Title {
        value = Text.singleLine("title", value, MAX_LENGTH);
    }
}
