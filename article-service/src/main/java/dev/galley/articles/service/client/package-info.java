/** HTTP calls to the other two services, with the service secret. */
@NullMarked
package dev.galley.articles.service.client;

import org.jspecify.annotations.NullMarked;
