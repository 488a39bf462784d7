/** Renders a mark as PDF operators, with forms and fonts that it builds from glyph outlines. */
@NullMarked
package dev.galley.watermark.internal.pdf.draw;

import org.jspecify.annotations.NullMarked;
