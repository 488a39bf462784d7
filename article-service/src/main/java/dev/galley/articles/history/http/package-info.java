/** Routes for an article's history. */
@NullMarked
package dev.galley.articles.history.http;

import org.jspecify.annotations.NullMarked;
