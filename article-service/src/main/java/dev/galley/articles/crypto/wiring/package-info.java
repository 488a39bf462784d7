/** The settings for secrets. */
@NullMarked
package dev.galley.articles.crypto.wiring;

import org.jspecify.annotations.NullMarked;
