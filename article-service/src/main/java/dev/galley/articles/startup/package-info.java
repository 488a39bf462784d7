/** Settings, and what is put together and set going when the service starts. */
@NullMarked
package dev.galley.articles.startup;

import org.jspecify.annotations.NullMarked;
