package dev.galley.articles.article.application;

import dev.galley.articles.article.domain.Published;

/** Hears of each reading of a published article. It must not make the reader wait. */
public interface ReaderCounter {

    /** {@code identity} is the same whenever the same reader comes, and is never stored as it is. */
    void count(Published article, String identity);
}
