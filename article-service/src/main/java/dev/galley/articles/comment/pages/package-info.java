/** The comments on an article's page. */
@NullMarked
package dev.galley.articles.comment.pages;

import org.jspecify.annotations.NullMarked;
