/** Receives multipart uploads onto disk. */
@NullMarked
package dev.galley.articles.upload.http;

import org.jspecify.annotations.NullMarked;
