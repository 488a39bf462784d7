/** Finds the articles that have files. */
@NullMarked
package dev.galley.articles.recovery.persistence;

import org.jspecify.annotations.NullMarked;
