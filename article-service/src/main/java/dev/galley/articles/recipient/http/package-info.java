/** Routes for recipients, their links, and leak lookup. */
@NullMarked
package dev.galley.articles.recipient.http;

import org.jspecify.annotations.NullMarked;
