/** Talks to watermark-service about copies. */
@NullMarked
package dev.galley.articles.recipient.messaging;

import org.jspecify.annotations.NullMarked;
