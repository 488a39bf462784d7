/** Reads trace codes out of a found file, for article-service. */
@NullMarked
package dev.galley.marking.trace;

import org.jspecify.annotations.NullMarked;
