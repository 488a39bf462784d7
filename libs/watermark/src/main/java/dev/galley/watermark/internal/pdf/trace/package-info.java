/** The hidden form of a trace code, and reading codes from a found file. */
@NullMarked
package dev.galley.watermark.internal.pdf.trace;

import org.jspecify.annotations.NullMarked;
