/** Pictures of marked first pages, for article-service's web pages. */
@NullMarked
package dev.galley.marking.picture;

import org.jspecify.annotations.NullMarked;
