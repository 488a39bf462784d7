/** How many different people read a published article. */
@NullMarked
package dev.galley.articles.reader.domain;

import org.jspecify.annotations.NullMarked;
