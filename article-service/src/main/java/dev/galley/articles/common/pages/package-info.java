/** What every web page shares: the layout's data, forms, refusals and the guard against forged requests. */
@NullMarked
package dev.galley.articles.common.pages;

import org.jspecify.annotations.NullMarked;
