@NullMarked
package dev.galley.articles.trace.application;

import org.jspecify.annotations.NullMarked;
