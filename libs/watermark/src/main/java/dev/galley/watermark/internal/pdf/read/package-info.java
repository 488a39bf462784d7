/** Reads a PDF through PDFBox's parser, leaving streams and strings as they are stored. */
@NullMarked
package dev.galley.watermark.internal.pdf.read;

import org.jspecify.annotations.NullMarked;
