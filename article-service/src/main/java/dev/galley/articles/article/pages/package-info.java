/** The board, the forms for an article's transitions, and what all of an article's pages share. */
@NullMarked
package dev.galley.articles.article.pages;

import org.jspecify.annotations.NullMarked;
