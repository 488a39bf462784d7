@NullMarked
package dev.galley.articles.access.domain;

import org.jspecify.annotations.NullMarked;
