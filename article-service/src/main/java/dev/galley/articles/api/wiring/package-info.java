/** The setting for the public address. */
@NullMarked
package dev.galley.articles.api.wiring;

import org.jspecify.annotations.NullMarked;
