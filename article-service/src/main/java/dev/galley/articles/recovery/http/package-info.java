/** The route of recovery. */
@NullMarked
package dev.galley.articles.recovery.http;

import org.jspecify.annotations.NullMarked;
