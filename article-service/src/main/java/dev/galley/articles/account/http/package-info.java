/** The caller of the request in hand, and accounts as the API shows them. */
@NullMarked
package dev.galley.articles.account.http;

import org.jspecify.annotations.NullMarked;
