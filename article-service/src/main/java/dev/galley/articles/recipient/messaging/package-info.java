/** Takes watermark-service's results for personal copies. */
@NullMarked
package dev.galley.articles.recipient.messaging;

import org.jspecify.annotations.NullMarked;
