/** The board, an article's own page with its editor, and the page that the public reads. */
@NullMarked
package dev.galley.articles.article.pages;

import org.jspecify.annotations.NullMarked;
