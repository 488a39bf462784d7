/** The pages that sign people in, and the check of every page's session. */
@NullMarked
package dev.galley.articles.signin.pages;

import org.jspecify.annotations.NullMarked;
