/** How this service calls the internal APIs of the other two. */
@NullMarked
package dev.galley.articles.common.messaging;

import org.jspecify.annotations.NullMarked;
