/** Transactions and queries on PostgreSQL, for the adapters of every feature. */
@NullMarked
package dev.galley.articles.database.persistence;

import org.jspecify.annotations.NullMarked;
