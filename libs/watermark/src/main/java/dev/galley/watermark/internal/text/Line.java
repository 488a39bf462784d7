package dev.galley.watermark.internal.text;

import java.text.Bidi;
import java.util.ArrayList;
import java.util.List;

/** Glyphs from left to right. */
public record Line(List<Glyph> glyphs, double width) {

    /** Puts pieces that are in reading order into the order they are seen in, without the spaces at either end. */
    static Line of(List<Piece> pieces) {
        int from = 0;
        int to = pieces.size();
        while (from < to && pieces.get(from).isSpace()) {
            from++;
        }
        while (from < to && pieces.get(to - 1).isSpace()) {
            to--;
        }
        Piece[] seen = pieces.subList(from, to).toArray(Piece[]::new);
        byte[] levels = new byte[seen.length];
        for (int i = 0; i < seen.length; i++) {
            levels[i] = seen[i].level();
        }
        if (seen.length > 0) {
            Bidi.reorderVisually(levels, 0, seen, 0, seen.length);
        }
        List<Glyph> glyphs = new ArrayList<>();
        for (Piece piece : seen) {
            glyphs.addAll(piece.glyphs());
        }
        return new Line(glyphs, widthOf(glyphs));
    }

    static double widthOf(List<Glyph> glyphs) {
        double width = 0;
        for (Glyph glyph : glyphs) {
            width += glyph.advance();
        }
        return width / Glyph.EM;
    }
}
