@NullMarked
package dev.galley.articles.reviewer.wiring;

import org.jspecify.annotations.NullMarked;
