/** Accounts and tokens in PostgreSQL. */
@NullMarked
package dev.galley.articles.account.persistence;

import org.jspecify.annotations.NullMarked;
