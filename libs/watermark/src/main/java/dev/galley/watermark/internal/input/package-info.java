/** Parses what a caller puts into a mark: its template, its logo and a trace code. The API validates with these classes. */
@NullMarked
package dev.galley.watermark.internal.input;

import org.jspecify.annotations.NullMarked;
