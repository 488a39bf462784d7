/** The port of the public feed. */
@NullMarked
package dev.galley.articles.feed.application;

import org.jspecify.annotations.NullMarked;
