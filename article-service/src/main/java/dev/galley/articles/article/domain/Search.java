package dev.galley.articles.article.domain;

import dev.galley.articles.common.domain.Refusal;
import dev.galley.articles.common.domain.Text;

/** The words that someone looks for in titles and content. */
public record Search(String words) {

    private static final int LONGEST = 500;

    /** Each dash can be a "not", and PostgreSQL fails on more than 32 operators in a row. */
    private static final int MOST_DASHES = 30;

    public Search {
        if (words.chars().filter(c -> c == '-').count() > MOST_DASHES) {
            throw Refusal.invalid("q", "must have at most " + MOST_DASHES + " dashes");
        }
        words = Text.filled("q", words, LONGEST);
    }
}
