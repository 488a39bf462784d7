/** Handles the events that request marked copies and personal copies, and publishes the results. */
@NullMarked
package dev.galley.marking.jobs;

import org.jspecify.annotations.NullMarked;
