/** The pages that the public reads. */
@NullMarked
package dev.galley.articles.published.pages;

import org.jspecify.annotations.NullMarked;
