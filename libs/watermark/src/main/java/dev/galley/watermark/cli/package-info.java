/** The {@code galley mark} command. Its options are public; its classes are not. */
@NullMarked
package dev.galley.watermark.cli;

import org.jspecify.annotations.NullMarked;
