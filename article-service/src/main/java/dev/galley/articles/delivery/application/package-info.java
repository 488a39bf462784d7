/** The way to notification-service, which keeps the delivery log, webhooks, preferences and dead letters. */
@NullMarked
package dev.galley.articles.delivery.application;

import org.jspecify.annotations.NullMarked;
