/** Requests for marks and copies, and their answers. */
@NullMarked
package dev.galley.marking.jobs;

import org.jspecify.annotations.NullMarked;
