package dev.galley.articles.article.domain;

import dev.galley.articles.input.domain.Refusal;
import dev.galley.articles.input.domain.Text;

/** The words that someone looks for in titles and content. */
public record SearchQuery(String words) {

    private static final int MAX_LENGTH = 500;

    /** Each dash can be a "not", and PostgreSQL fails on more than 32 operators in a row. */
    private static final int MAX_DASHES = 30;

    public SearchQuery {
        if (words.chars().filter(c -> c == '-').count() > MAX_DASHES) {
            throw Refusal.invalid("q", "must have at most " + MAX_DASHES + " dashes");
        }
        words = Text.nonBlank("q", words, MAX_LENGTH);
    }
}
