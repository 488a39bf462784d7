@NullMarked
package dev.galley.articles.article.wiring;

import org.jspecify.annotations.NullMarked;
