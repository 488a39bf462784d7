/** A service's own PostgreSQL database: how it is reached, and its migration. */
@NullMarked
package dev.galley.database;

import org.jspecify.annotations.NullMarked;
