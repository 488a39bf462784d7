/** Routes that check the caller's role and leave the rest to notification-service. */
@NullMarked
package dev.galley.articles.delivery.http;

import org.jspecify.annotations.NullMarked;
