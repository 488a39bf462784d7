/** Use cases that count readers. */
@NullMarked
package dev.galley.articles.reader.application;

import org.jspecify.annotations.NullMarked;
