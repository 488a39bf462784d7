/** The call to watermark-service that finds the codes in a file. */
@NullMarked
package dev.galley.articles.trace.client;

import org.jspecify.annotations.NullMarked;
