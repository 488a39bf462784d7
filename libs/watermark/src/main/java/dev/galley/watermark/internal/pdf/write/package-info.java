/** Writes a PDF in one pass, each object under the number it had and with its stream copied as it is stored. */
@NullMarked
package dev.galley.watermark.internal.pdf.write;

import org.jspecify.annotations.NullMarked;
