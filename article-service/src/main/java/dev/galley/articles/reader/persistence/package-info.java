/** Visits in PostgreSQL. */
@NullMarked
package dev.galley.articles.reader.persistence;

import org.jspecify.annotations.NullMarked;
