package dev.galley.watermark.internal.text;

import dev.galley.watermark.internal.cache.BoundedCache;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;

/** Text that has its glyphs and has yet to be broken into lines. */
public final class ShapedText {

    private final List<List<GlyphCluster>> paragraphs;
    private final List<String> missing;
    private final boolean blank;
    private final BoundedCache<Double, List<GlyphLine>> linesByWidth = new BoundedCache<>(32);

    ShapedText(List<List<GlyphCluster>> paragraphs, Collection<String> missing) {
        this.paragraphs = paragraphs;
        this.missing = List.copyOf(missing);
        this.blank = paragraphs.stream().flatMap(List::stream).allMatch(GlyphCluster::isSpace);
    }

    /** The characters that no font has. */
    public List<String> missing() {
        return missing;
    }

    public boolean isBlank() {
        return blank;
    }

    /** Breaks between words, and inside one that is wider than a line. */
    public List<GlyphLine> wrap(double width) {
        return linesByWidth.get(width, this::breakLines);
    }

    private List<GlyphLine> breakLines(double width) {
        List<GlyphLine> lines = new ArrayList<>();
        for (List<GlyphCluster> paragraph : paragraphs) {
            int start = 0;
            do {
                int end = lineEnd(paragraph, start, width);
                lines.add(GlyphLine.of(paragraph.subList(start, end)));
                start = end;
            } while (start < paragraph.size());
        }
        return List.copyOf(lines);
    }

    private static int lineEnd(List<GlyphCluster> paragraph, int start, double width) {
        double used = 0;
        int lastWord = start;
        for (int i = start; i < paragraph.size(); i++) {
            GlyphCluster cluster = paragraph.get(i);
            used += cluster.width();
            if (cluster.startsWord()) {
                lastWord = i;
            }
            if (used > width && i > start && !cluster.isSpace()) {
                return lastWord > start ? lastWord : i;
            }
        }
        return paragraph.size();
    }
}
