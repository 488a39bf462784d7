/** Use cases that write, move and read articles. */
@NullMarked
package dev.galley.articles.article.application;

import org.jspecify.annotations.NullMarked;
