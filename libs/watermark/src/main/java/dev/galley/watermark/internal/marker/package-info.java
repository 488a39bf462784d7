/** The interface that each file type implements, and the code that all file types share. */
@NullMarked
package dev.galley.watermark.internal.marker;

import org.jspecify.annotations.NullMarked;
