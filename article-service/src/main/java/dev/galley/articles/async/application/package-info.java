/** Shorthands for Mutiny. */
@NullMarked
package dev.galley.articles.async.application;

import org.jspecify.annotations.NullMarked;
