/** Lists that are read a page at a time. */
@NullMarked
package dev.galley.articles.paging.domain;

import org.jspecify.annotations.NullMarked;
