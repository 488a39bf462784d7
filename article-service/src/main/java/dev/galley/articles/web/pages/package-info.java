@NullMarked
package dev.galley.articles.web.pages;

import org.jspecify.annotations.NullMarked;
