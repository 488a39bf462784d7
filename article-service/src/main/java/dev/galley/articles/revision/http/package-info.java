/** Routes for revisions. */
@NullMarked
package dev.galley.articles.revision.http;

import org.jspecify.annotations.NullMarked;
