/** Draws a mark in PDF operators, with fonts of its own making. */
@NullMarked
package dev.galley.watermark.internal.pdf.draw;

import org.jspecify.annotations.NullMarked;
