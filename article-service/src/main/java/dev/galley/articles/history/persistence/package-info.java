/** Histories in PostgreSQL. */
@NullMarked
package dev.galley.articles.history.persistence;

import org.jspecify.annotations.NullMarked;
