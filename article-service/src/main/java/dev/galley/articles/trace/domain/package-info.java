@NullMarked
package dev.galley.articles.trace.domain;

import org.jspecify.annotations.NullMarked;
