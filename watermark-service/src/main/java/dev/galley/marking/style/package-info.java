/** The text and the style of the mark for each state of an article. */
@NullMarked
package dev.galley.marking.style;

import org.jspecify.annotations.NullMarked;
