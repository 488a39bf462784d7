/** What every job needs around the engine: its settings, room on disk, and a guard against files that crash it. */
@NullMarked
package dev.galley.marking.workshop;

import org.jspecify.annotations.NullMarked;
