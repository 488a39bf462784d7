@NullMarked
package dev.galley.articles.paging.pages;

import org.jspecify.annotations.NullMarked;
