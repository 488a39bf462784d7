/** Files' bytes in object storage. */
@NullMarked
package dev.galley.articles.file.storage;

import org.jspecify.annotations.NullMarked;
