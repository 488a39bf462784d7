/** The settings for tokens and users. */
@NullMarked
package dev.galley.articles.account.pages;

import org.jspecify.annotations.NullMarked;
