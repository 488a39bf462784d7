/** Temporary folders on the local disk, where the engine reads and writes its files. */
@NullMarked
package dev.galley.marking.scratch;

import org.jspecify.annotations.NullMarked;
