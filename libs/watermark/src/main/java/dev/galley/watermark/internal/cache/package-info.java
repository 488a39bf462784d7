/** Keeps fonts, outlines and glyph procedures from one file to the next. */
@NullMarked
package dev.galley.watermark.internal.cache;

import org.jspecify.annotations.NullMarked;
