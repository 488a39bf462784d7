/** {@code galley up} and {@code galley dev}: the whole system on one machine, without containers. */
@NullMarked
package dev.galley.local;

import org.jspecify.annotations.NullMarked;
