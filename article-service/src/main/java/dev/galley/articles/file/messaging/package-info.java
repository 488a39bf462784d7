/** Takes watermark-service's results for marks. */
@NullMarked
package dev.galley.articles.file.messaging;

import org.jspecify.annotations.NullMarked;
