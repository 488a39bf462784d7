@NullMarked
package dev.galley.articles.access.pages;

import org.jspecify.annotations.NullMarked;
