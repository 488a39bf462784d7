/** The API's cursors, and its form of a list. */
@NullMarked
package dev.galley.articles.paging.http;

import org.jspecify.annotations.NullMarked;
