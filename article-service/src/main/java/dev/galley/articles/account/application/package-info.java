/** Use cases for accounts and their tokens. */
@NullMarked
package dev.galley.articles.account.application;

import org.jspecify.annotations.NullMarked;
