/** Articles in bulk, a page at a time. */
@NullMarked
package dev.galley.articles.transfer.application;

import org.jspecify.annotations.NullMarked;
