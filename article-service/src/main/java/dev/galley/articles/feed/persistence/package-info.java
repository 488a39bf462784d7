/** The feed's query. */
@NullMarked
package dev.galley.articles.feed.persistence;

import org.jspecify.annotations.NullMarked;
