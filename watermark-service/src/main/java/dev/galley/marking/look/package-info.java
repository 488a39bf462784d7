/** Which text, in which style, each state of an article puts on its files. */
@NullMarked
package dev.galley.marking.look;

import org.jspecify.annotations.NullMarked;
