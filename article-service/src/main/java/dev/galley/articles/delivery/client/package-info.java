/** The calls to notification-service, which keeps all of this data. */
@NullMarked
package dev.galley.articles.delivery.client;

import org.jspecify.annotations.NullMarked;
