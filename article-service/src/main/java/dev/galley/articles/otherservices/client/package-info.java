/** HTTP calls to the other two services, with the service secret. */
@NullMarked
package dev.galley.articles.otherservices.client;

import org.jspecify.annotations.NullMarked;
