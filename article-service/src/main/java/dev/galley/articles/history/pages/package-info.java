/** An article's history, as a timeline. */
@NullMarked
package dev.galley.articles.history.pages;

import org.jspecify.annotations.NullMarked;
