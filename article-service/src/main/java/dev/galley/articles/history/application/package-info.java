/** An article's hash-chained history. */
@NullMarked
package dev.galley.articles.history.application;

import org.jspecify.annotations.NullMarked;
