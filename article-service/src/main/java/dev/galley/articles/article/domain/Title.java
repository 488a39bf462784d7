package dev.galley.articles.article.domain;

import dev.galley.articles.common.domain.Text;

/** One line that names an article. It appears in events and mails even before publication. */
public record Title(String value) {

    public static final int LONGEST = 300;

    public Title {
        value = Text.line("title", value, LONGEST);
    }
}
