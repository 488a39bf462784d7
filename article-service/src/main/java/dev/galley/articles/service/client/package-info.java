@NullMarked
package dev.galley.articles.service.client;

import org.jspecify.annotations.NullMarked;
