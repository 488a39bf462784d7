/** Renders a mark as PDF operators, with Type 3 fonts that it builds from glyph outlines. */
@NullMarked
package dev.galley.watermark.internal.pdf.draw;

import org.jspecify.annotations.NullMarked;
