/** Routes that export and import articles. */
@NullMarked
package dev.galley.articles.transfer.http;

import org.jspecify.annotations.NullMarked;
