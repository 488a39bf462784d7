/** What every page shares: the layout, forms, and the guards on them. */
@NullMarked
package dev.galley.articles.web.pages;

import org.jspecify.annotations.NullMarked;
