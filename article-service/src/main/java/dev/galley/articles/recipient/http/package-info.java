/** Routes for recipients and their links. */
@NullMarked
package dev.galley.articles.recipient.http;

import org.jspecify.annotations.NullMarked;
