/** Reads and writes files within the limits, detects their type, and reports why one cannot be read. */
@NullMarked
package dev.galley.watermark.internal.io;

import org.jspecify.annotations.NullMarked;
