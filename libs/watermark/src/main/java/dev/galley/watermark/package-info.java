/** The marking engine's public API. Start at {@link dev.galley.watermark.Watermarker}. No subpackage is public API. */
@NullMarked
package dev.galley.watermark;

import org.jspecify.annotations.NullMarked;
