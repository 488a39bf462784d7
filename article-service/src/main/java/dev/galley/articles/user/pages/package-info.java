@NullMarked
package dev.galley.articles.user.pages;

import org.jspecify.annotations.NullMarked;
