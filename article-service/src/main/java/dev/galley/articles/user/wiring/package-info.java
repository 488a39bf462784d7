/** The first admin. */
@NullMarked
package dev.galley.articles.user.wiring;

import org.jspecify.annotations.NullMarked;
