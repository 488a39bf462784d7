package dev.galley.articles.article.application;

import dev.galley.articles.article.domain.Article;

/**
 * Hears of each time that an article is read, and counts it if its state calls for that. It must not make the reader
 * wait.
 */
public interface ReaderCounter {

    /** {@code identity} is the same whenever the same reader comes, and is never stored as it is. */
    void count(Article article, String identity);
}
