/** Remembers the answers to requests that carried an Idempotency-Key. */
@NullMarked
package dev.galley.articles.idempotency.application;

import org.jspecify.annotations.NullMarked;
