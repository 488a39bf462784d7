/** Real PostgreSQL from Maven artifacts, for the launcher and for tests. */
@NullMarked
package dev.galley.local.postgres;

import org.jspecify.annotations.NullMarked;
