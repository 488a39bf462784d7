@NullMarked
package dev.galley.articles.trace.client;

import org.jspecify.annotations.NullMarked;
