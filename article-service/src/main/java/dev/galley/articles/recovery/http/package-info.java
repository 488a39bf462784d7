/** Routes for recovery, and for retrying a file. */
@NullMarked
package dev.galley.articles.recovery.http;

import org.jspecify.annotations.NullMarked;
