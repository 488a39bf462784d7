/** From a template to lines of glyphs, in any script. Lengths are in ems unless a name says otherwise. */
@NullMarked
package dev.galley.watermark.internal.text;

import org.jspecify.annotations.NullMarked;
