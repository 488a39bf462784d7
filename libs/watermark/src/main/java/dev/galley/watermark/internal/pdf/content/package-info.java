/** Scans content streams a chunk at a time, and holds no more than one token. */
@NullMarked
package dev.galley.watermark.internal.pdf.content;

import org.jspecify.annotations.NullMarked;
