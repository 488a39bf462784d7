/** The {@code galley up} command: the whole system on one machine, without containers. */
@NullMarked
package dev.galley.local;

import org.jspecify.annotations.NullMarked;
