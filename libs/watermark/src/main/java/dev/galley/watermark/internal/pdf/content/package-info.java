/** Reads content streams as they flow past, holding no more than a token. */
@NullMarked
package dev.galley.watermark.internal.pdf.content;

import org.jspecify.annotations.NullMarked;
