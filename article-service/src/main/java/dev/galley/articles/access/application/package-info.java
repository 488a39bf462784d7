@NullMarked
package dev.galley.articles.access.application;

import org.jspecify.annotations.NullMarked;
