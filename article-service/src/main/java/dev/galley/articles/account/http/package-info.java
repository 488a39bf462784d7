/** Routes for users and tokens, and the check of every request's token. */
@NullMarked
package dev.galley.articles.account.http;

import org.jspecify.annotations.NullMarked;
