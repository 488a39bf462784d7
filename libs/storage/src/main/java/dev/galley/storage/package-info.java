/** The bucket that article-service and watermark-service share. */
@NullMarked
package dev.galley.storage;

import org.jspecify.annotations.NullMarked;
