@NullMarked
package dev.galley.articles.trace.http;

import org.jspecify.annotations.NullMarked;
