/** The setting for how long links last. */
@NullMarked
package dev.galley.articles.recipient.wiring;

import org.jspecify.annotations.NullMarked;
