/** Reads and checks the events that a service has sent. */
@NullMarked
package dev.galley.testing.events;

import org.jspecify.annotations.NullMarked;
