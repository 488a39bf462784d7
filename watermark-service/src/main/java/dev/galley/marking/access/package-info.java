/** Who may call this service's routes. */
@NullMarked
package dev.galley.marking.access;

import org.jspecify.annotations.NullMarked;
