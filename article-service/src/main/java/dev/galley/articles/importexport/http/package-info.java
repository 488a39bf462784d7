/** Routes that export and import articles. */
@NullMarked
package dev.galley.articles.importexport.http;

import org.jspecify.annotations.NullMarked;
