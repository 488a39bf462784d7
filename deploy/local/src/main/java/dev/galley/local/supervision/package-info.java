/** Starting processes, starting them again when they die, and stopping them. */
@NullMarked
package dev.galley.local.supervision;

import org.jspecify.annotations.NullMarked;
