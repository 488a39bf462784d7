/** Routes that write, move and read articles. */
@NullMarked
package dev.galley.articles.article.http;

import org.jspecify.annotations.NullMarked;
