/** The page on which an editor releases an article. */
@NullMarked
package dev.galley.articles.recipient.pages;

import org.jspecify.annotations.NullMarked;
