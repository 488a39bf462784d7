/** The settings for the other services' addresses. */
@NullMarked
package dev.galley.articles.service.wiring;

import org.jspecify.annotations.NullMarked;
