/** Revisions in PostgreSQL. */
@NullMarked
package dev.galley.articles.revision.persistence;

import org.jspecify.annotations.NullMarked;
