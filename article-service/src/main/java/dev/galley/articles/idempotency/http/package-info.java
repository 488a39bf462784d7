/** The Idempotency-Key header, as in draft-ietf-httpapi-idempotency-key-header. */
@NullMarked
package dev.galley.articles.idempotency.http;

import org.jspecify.annotations.NullMarked;
