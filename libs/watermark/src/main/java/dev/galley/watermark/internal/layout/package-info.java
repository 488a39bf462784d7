/** Where a mark goes on a page as it is displayed: in points, from its lower left corner, whatever the file type. */
@NullMarked
package dev.galley.watermark.internal.layout;

import org.jspecify.annotations.NullMarked;
