@NullMarked
package dev.galley.articles.idempotency.wiring;

import org.jspecify.annotations.NullMarked;
