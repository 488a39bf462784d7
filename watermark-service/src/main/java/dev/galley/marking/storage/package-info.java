/** What the service reads from and writes to the bucket. */
@NullMarked
package dev.galley.marking.storage;

import org.jspecify.annotations.NullMarked;
