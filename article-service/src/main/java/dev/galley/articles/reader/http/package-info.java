/** The route that tells how many read an article. */
@NullMarked
package dev.galley.articles.reader.http;

import org.jspecify.annotations.NullMarked;
