/** The address at which users reach Galley. */
@NullMarked
package dev.galley.articles.api.domain;

import org.jspecify.annotations.NullMarked;
