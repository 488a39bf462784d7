/** The Atom feed. */
@NullMarked
package dev.galley.articles.published.http;

import org.jspecify.annotations.NullMarked;
