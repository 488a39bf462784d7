/** The port that lists the latest published articles. */
@NullMarked
package dev.galley.articles.published.application;

import org.jspecify.annotations.NullMarked;
