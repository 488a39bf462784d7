/** The page that shows what changed in an article. */
@NullMarked
package dev.galley.articles.revision.pages;

import org.jspecify.annotations.NullMarked;
