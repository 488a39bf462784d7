/** The settings for notices, webhooks, deliveries and dead letters. */
@NullMarked
package dev.galley.articles.delivery.pages;

import org.jspecify.annotations.NullMarked;
