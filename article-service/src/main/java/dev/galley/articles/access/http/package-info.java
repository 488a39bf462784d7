@NullMarked
package dev.galley.articles.access.http;

import org.jspecify.annotations.NullMarked;
