/** Articles in bulk, a page at a time. */
@NullMarked
package dev.galley.articles.importexport.application;

import org.jspecify.annotations.NullMarked;
