/** The route that hands a leaving user's work to another. */
@NullMarked
package dev.galley.articles.handover.http;

import org.jspecify.annotations.NullMarked;
