@NullMarked
package dev.galley.articles.reviewer.application;

import org.jspecify.annotations.NullMarked;
