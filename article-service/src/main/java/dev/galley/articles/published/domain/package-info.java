/** A published article in brief. */
@NullMarked
package dev.galley.articles.published.domain;

import org.jspecify.annotations.NullMarked;
