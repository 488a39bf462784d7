package dev.galley.watermark.internal.text;

import java.text.Bidi;
import java.util.ArrayList;
import java.util.List;

/** Glyphs from left to right. */
public record GlyphLine(List<Glyph> glyphs, double width) {

    /** Reorders clusters from reading order to visual order, and drops the spaces at either end. */
    static GlyphLine of(List<GlyphCluster> clusters) {
        int from = 0;
        int to = clusters.size();
        while (from < to && clusters.get(from).isSpace()) {
            from++;
        }
        while (from < to && clusters.get(to - 1).isSpace()) {
            to--;
        }
        GlyphCluster[] visualOrder = clusters.subList(from, to).toArray(GlyphCluster[]::new);
        byte[] levels = new byte[visualOrder.length];
        for (int i = 0; i < visualOrder.length; i++) {
            levels[i] = visualOrder[i].level();
        }
        if (visualOrder.length > 0) {
            Bidi.reorderVisually(levels, 0, visualOrder, 0, visualOrder.length);
        }
        List<Glyph> glyphs = new ArrayList<>();
        for (GlyphCluster cluster : visualOrder) {
            glyphs.addAll(cluster.glyphs());
        }
        return new GlyphLine(glyphs, widthOf(glyphs));
    }

    static double widthOf(List<Glyph> glyphs) {
        double width = 0;
        for (Glyph glyph : glyphs) {
            width += glyph.advance();
        }
        return width / Glyph.EM;
    }
}
