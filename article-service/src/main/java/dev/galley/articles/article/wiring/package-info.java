/** The settings of a review, and the job and gauge for embargoes. */
@NullMarked
package dev.galley.articles.article.wiring;

import org.jspecify.annotations.NullMarked;
