/** The data folder and what the launcher keeps in it. */
@NullMarked
package dev.galley.local.folder;

import org.jspecify.annotations.NullMarked;
