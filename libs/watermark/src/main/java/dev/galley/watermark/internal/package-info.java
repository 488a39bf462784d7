/** What every file type's marker works with. Nothing in or below this package is public API. */
@NullMarked
package dev.galley.watermark.internal;

import org.jspecify.annotations.NullMarked;
