/** The clock that the other packages are given. */
@NullMarked
package dev.galley.notifications.time;

import org.jspecify.annotations.NullMarked;
