/** Periodic jobs, locks and executors that never block the event loop. */
@NullMarked
package dev.galley.articles.async.vertx;

import org.jspecify.annotations.NullMarked;
