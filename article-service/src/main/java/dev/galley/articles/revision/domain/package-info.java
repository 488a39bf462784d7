/** The saved edits of an article, and what changed between two of them. */
@NullMarked
package dev.galley.articles.revision.domain;

import org.jspecify.annotations.NullMarked;
