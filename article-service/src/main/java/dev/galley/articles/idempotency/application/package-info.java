/** The port that stores the responses to requests with an Idempotency-Key. */
@NullMarked
package dev.galley.articles.idempotency.application;

import org.jspecify.annotations.NullMarked;
