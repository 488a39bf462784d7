@NullMarked
package dev.galley.articles.reviewer.persistence;

import org.jspecify.annotations.NullMarked;
