/** The link to the next page of a list. */
@NullMarked
package dev.galley.articles.paging.pages;

import org.jspecify.annotations.NullMarked;
