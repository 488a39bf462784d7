@NullMarked
package dev.galley.articles.api.http;

import org.jspecify.annotations.NullMarked;
