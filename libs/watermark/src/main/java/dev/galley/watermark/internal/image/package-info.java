/** Marks pictures by painting into their pixels. */
@NullMarked
package dev.galley.watermark.internal.image;

import org.jspecify.annotations.NullMarked;
