/** Use cases for the delivery log, webhooks, mail preferences and dead letters. */
@NullMarked
package dev.galley.articles.delivery.application;

import org.jspecify.annotations.NullMarked;
