/** The settings for limits. */
@NullMarked
package dev.galley.articles.input.wiring;

import org.jspecify.annotations.NullMarked;
