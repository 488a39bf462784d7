/** The release of an article to its recipients, and the leak lookup. */
@NullMarked
package dev.galley.articles.recipient.pages;

import org.jspecify.annotations.NullMarked;
