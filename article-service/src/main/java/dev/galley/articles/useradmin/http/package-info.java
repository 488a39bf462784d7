/** Routes that manage users, their tokens and their passwords. */
@NullMarked
package dev.galley.articles.useradmin.http;

import org.jspecify.annotations.NullMarked;
