/** Routes for comments. */
@NullMarked
package dev.galley.articles.comment.http;

import org.jspecify.annotations.NullMarked;
