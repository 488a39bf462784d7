/** HTTP calls to the other two services, each with its own secret. */
@NullMarked
package dev.galley.articles.otherservices.client;

import org.jspecify.annotations.NullMarked;
