/** The first admin. */
@NullMarked
package dev.galley.articles.useradmin.wiring;

import org.jspecify.annotations.NullMarked;
