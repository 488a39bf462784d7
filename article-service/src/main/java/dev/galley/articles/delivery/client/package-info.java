@NullMarked
package dev.galley.articles.delivery.client;

import org.jspecify.annotations.NullMarked;
