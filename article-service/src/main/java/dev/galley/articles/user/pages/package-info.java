/** The settings pages for users and tokens. */
@NullMarked
package dev.galley.articles.user.pages;

import org.jspecify.annotations.NullMarked;
