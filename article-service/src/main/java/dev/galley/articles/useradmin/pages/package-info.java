/** The settings pages for users and tokens. */
@NullMarked
package dev.galley.articles.useradmin.pages;

import org.jspecify.annotations.NullMarked;
