/** Use cases for revisions. */
@NullMarked
package dev.galley.articles.revision.application;

import org.jspecify.annotations.NullMarked;
