/** Values and refusals that every feature uses. */
@NullMarked
package dev.galley.articles.common.domain;

import org.jspecify.annotations.NullMarked;
