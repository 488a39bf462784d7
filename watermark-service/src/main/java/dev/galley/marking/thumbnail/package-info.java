/** Thumbnails of marked copies, for article-service's web pages. */
@NullMarked
package dev.galley.marking.thumbnail;

import org.jspecify.annotations.NullMarked;
