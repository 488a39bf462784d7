/** The clock. */
@NullMarked
package dev.galley.articles.async.wiring;

import org.jspecify.annotations.NullMarked;
