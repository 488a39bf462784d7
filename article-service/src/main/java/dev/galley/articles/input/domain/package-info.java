@NullMarked
package dev.galley.articles.input.domain;

import org.jspecify.annotations.NullMarked;
