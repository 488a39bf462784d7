/** The word-by-word comparison, on java-diff-utils. */
@NullMarked
package dev.galley.articles.revision.diff;

import org.jspecify.annotations.NullMarked;
