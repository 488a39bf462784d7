/** The job that deletes old responses, and its setting. */
@NullMarked
package dev.galley.articles.idempotency.wiring;

import org.jspecify.annotations.NullMarked;
