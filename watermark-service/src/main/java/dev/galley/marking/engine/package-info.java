/** Sets up the marking engine, and guards the service against files that crash it. */
@NullMarked
package dev.galley.marking.engine;

import org.jspecify.annotations.NullMarked;
