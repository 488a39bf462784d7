@NullMarked
package dev.galley.articles.overview.pages;

import org.jspecify.annotations.NullMarked;
