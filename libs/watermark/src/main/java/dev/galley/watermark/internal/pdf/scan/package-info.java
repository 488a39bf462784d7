/** Estimates where a page or an annotation paints, without rendering it. */
@NullMarked
package dev.galley.watermark.internal.pdf.scan;

import org.jspecify.annotations.NullMarked;
