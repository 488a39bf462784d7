/** Excerpts from PostgreSQL. */
@NullMarked
package dev.galley.articles.published.persistence;

import org.jspecify.annotations.NullMarked;
