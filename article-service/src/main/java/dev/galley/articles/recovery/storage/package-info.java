/** Finds what the bucket holds. */
@NullMarked
package dev.galley.articles.recovery.storage;

import org.jspecify.annotations.NullMarked;
