/** The ports that every use case leans on. */
@NullMarked
package dev.galley.articles.common.application;

import org.jspecify.annotations.NullMarked;
