/** The call to watermark-service for a thumbnail. */
@NullMarked
package dev.galley.articles.file.client;

import org.jspecify.annotations.NullMarked;
