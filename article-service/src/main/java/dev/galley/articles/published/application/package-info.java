@NullMarked
package dev.galley.articles.published.application;

import org.jspecify.annotations.NullMarked;
