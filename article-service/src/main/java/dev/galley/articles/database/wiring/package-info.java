/** The connection pool. */
@NullMarked
package dev.galley.articles.database.wiring;

import org.jspecify.annotations.NullMarked;
