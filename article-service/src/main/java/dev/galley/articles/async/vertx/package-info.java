@NullMarked
package dev.galley.articles.async.vertx;

import org.jspecify.annotations.NullMarked;
