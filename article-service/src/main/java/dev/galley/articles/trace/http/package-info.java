/** The route for leak lookup. */
@NullMarked
package dev.galley.articles.trace.http;

import org.jspecify.annotations.NullMarked;
