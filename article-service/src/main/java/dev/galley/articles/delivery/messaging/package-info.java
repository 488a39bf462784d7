/** Calls notification-service over HTTP. */
@NullMarked
package dev.galley.articles.delivery.messaging;

import org.jspecify.annotations.NullMarked;
