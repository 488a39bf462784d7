/** What notification-service tells of its work. */
@NullMarked
package dev.galley.articles.delivery.domain;

import org.jspecify.annotations.NullMarked;
