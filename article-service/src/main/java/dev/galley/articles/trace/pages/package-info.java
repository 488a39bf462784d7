/** The page for leak lookup. */
@NullMarked
package dev.galley.articles.trace.pages;

import org.jspecify.annotations.NullMarked;
