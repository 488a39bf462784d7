package dev.galley.watermark.internal.text;

import java.util.List;

/**
 * Glyphs that stay on one line: one character, or a word of a script that needs shaping.
 *
 * @param glyphs from left to right
 * @param level the bidi embedding level, odd for right-to-left text (UAX #9)
 * @param startsWord whether this is a good place to begin a line
 */
record GlyphCluster(List<Glyph> glyphs, byte level, boolean startsWord) {

    double width() {
        return GlyphLine.widthOf(glyphs);
    }

    boolean isSpace() {
        return glyphs.get(0).equals(Glyph.SPACE);
    }
}
