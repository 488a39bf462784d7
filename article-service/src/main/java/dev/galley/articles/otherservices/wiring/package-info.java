/** The settings for the other services' addresses. */
@NullMarked
package dev.galley.articles.otherservices.wiring;

import org.jspecify.annotations.NullMarked;
