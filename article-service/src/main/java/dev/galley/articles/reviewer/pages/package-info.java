@NullMarked
package dev.galley.articles.reviewer.pages;

import org.jspecify.annotations.NullMarked;
