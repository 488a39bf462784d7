/** The check of every API request's bearer token. */
@NullMarked
package dev.galley.articles.signin.http;

import org.jspecify.annotations.NullMarked;
