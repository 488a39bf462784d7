/** Deliveries, webhooks and dead letters, as notification-service reports them. */
@NullMarked
package dev.galley.articles.delivery.domain;

import org.jspecify.annotations.NullMarked;
