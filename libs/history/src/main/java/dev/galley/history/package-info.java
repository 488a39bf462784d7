/** The hash chain of an article's history: article-service writes it, and {@code galley verify} checks it offline. */
@NullMarked
package dev.galley.history;

import org.jspecify.annotations.NullMarked;
