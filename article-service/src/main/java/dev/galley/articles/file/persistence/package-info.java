/** Files' records in PostgreSQL. */
@NullMarked
package dev.galley.articles.file.persistence;

import org.jspecify.annotations.NullMarked;
