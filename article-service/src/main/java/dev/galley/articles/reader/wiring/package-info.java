/** The job that saves visits. */
@NullMarked
package dev.galley.articles.reader.wiring;

import org.jspecify.annotations.NullMarked;
