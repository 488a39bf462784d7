/** The settings pages for mail, webhooks, deliveries and dead letters. */
@NullMarked
package dev.galley.articles.delivery.pages;

import org.jspecify.annotations.NullMarked;
