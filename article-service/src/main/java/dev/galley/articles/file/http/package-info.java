/** Routes that take and hand out files. */
@NullMarked
package dev.galley.articles.file.http;

import org.jspecify.annotations.NullMarked;
