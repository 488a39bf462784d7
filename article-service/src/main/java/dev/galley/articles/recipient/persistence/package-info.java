/** Recipients, their copies and their downloads in PostgreSQL. */
@NullMarked
package dev.galley.articles.recipient.persistence;

import org.jspecify.annotations.NullMarked;
