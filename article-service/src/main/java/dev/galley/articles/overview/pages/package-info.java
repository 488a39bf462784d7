/** An article's own page: its text or editor, together with its files, actions and comments. */
@NullMarked
package dev.galley.articles.overview.pages;

import org.jspecify.annotations.NullMarked;
