/** How the log is written. */
@NullMarked
package dev.galley.operations.logs;

import org.jspecify.annotations.NullMarked;
