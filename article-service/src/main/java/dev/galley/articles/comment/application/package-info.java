/** Use cases for comments. */
@NullMarked
package dev.galley.articles.comment.application;

import org.jspecify.annotations.NullMarked;
