/** The job that deletes unused objects, and its setting. */
@NullMarked
package dev.galley.articles.file.wiring;

import org.jspecify.annotations.NullMarked;
