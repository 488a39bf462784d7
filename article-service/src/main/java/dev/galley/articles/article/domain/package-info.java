/** An article, as one type for each state, and the rules of who may move it. */
@NullMarked
package dev.galley.articles.article.domain;

import org.jspecify.annotations.NullMarked;
