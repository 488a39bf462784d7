@NullMarked
package dev.galley.articles.file.client;

import org.jspecify.annotations.NullMarked;
