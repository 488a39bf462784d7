/** Comments in PostgreSQL. */
@NullMarked
package dev.galley.articles.comment.persistence;

import org.jspecify.annotations.NullMarked;
