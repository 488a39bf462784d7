/** Marks PDFs: what is changed in a document, and what is taken out of it. */
@NullMarked
package dev.galley.watermark.internal.pdf;

import org.jspecify.annotations.NullMarked;
