/** The Atom feed. */
@NullMarked
package dev.galley.articles.feed.http;

import org.jspecify.annotations.NullMarked;
