/** What people say about an article. */
@NullMarked
package dev.galley.articles.comment.domain;

import org.jspecify.annotations.NullMarked;
