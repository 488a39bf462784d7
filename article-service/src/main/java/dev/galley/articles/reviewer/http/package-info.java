@NullMarked
package dev.galley.articles.reviewer.http;

import org.jspecify.annotations.NullMarked;
