/** The jobs that relay the outbox. */
@NullMarked
package dev.galley.articles.outbox.wiring;

import org.jspecify.annotations.NullMarked;
