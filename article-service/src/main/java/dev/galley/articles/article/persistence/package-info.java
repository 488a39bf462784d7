/** Articles in PostgreSQL. */
@NullMarked
package dev.galley.articles.article.persistence;

import org.jspecify.annotations.NullMarked;
