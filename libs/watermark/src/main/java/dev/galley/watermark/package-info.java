/** The marking engine's public API. Start at {@link dev.galley.watermark.Watermarker}. */
@NullMarked
package dev.galley.watermark;

import org.jspecify.annotations.NullMarked;
