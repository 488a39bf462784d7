/** The chart of an article's readers. */
@NullMarked
package dev.galley.articles.reader.pages;

import org.jspecify.annotations.NullMarked;
