/** Stored responses in PostgreSQL. */
@NullMarked
package dev.galley.articles.idempotency.persistence;

import org.jspecify.annotations.NullMarked;
