package dev.galley.watermark.internal.text;

import java.util.List;

/**
 * A stretch of a paragraph that is never divided: one character, or a word of a script that needs shaping.
 *
 * @param glyphs from left to right
 * @param level of embedding, odd for right-to-left text (UAX #9)
 * @param opensWord whether a line may well begin here
 */
record Piece(List<Glyph> glyphs, byte level, boolean opensWord) {

    double width() {
        return Line.widthOf(glyphs);
    }

    boolean isSpace() {
        return glyphs.get(0).equals(Glyph.SPACE);
    }
}
