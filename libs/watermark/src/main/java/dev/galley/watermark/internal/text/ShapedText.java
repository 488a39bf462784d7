package dev.galley.watermark.internal.text;

import java.util.ArrayList;
import java.util.Collection;
import java.util.List;

/** Text that has its glyphs and has yet to be broken into lines. */
public final class ShapedText {

    private final List<List<Piece>> paragraphs;
    private final List<String> missing;

    ShapedText(List<List<Piece>> paragraphs, Collection<String> missing) {
        this.paragraphs = paragraphs;
        this.missing = List.copyOf(missing);
    }

    /** The characters that no font has. */
    public List<String> missing() {
        return missing;
    }

    public boolean isBlank() {
        return paragraphs.stream().flatMap(List::stream).allMatch(Piece::isSpace);
    }

    /** Breaks between words, and inside one that is wider than a line. */
    public List<Line> wrap(double width) {
        List<Line> lines = new ArrayList<>();
        for (List<Piece> paragraph : paragraphs) {
            int start = 0;
            do {
                int end = lineEnd(paragraph, start, width);
                lines.add(Line.of(paragraph.subList(start, end)));
                start = end;
            } while (start < paragraph.size());
        }
        return lines;
    }

    private static int lineEnd(List<Piece> paragraph, int start, double width) {
        double used = 0;
        int lastWord = start;
        for (int i = start; i < paragraph.size(); i++) {
            Piece piece = paragraph.get(i);
            used += piece.width();
            if (piece.opensWord()) {
                lastWord = i;
            }
            if (used > width && i > start && !piece.isSpace()) {
                return lastWord > start ? lastWord : i;
            }
        }
        return paragraph.size();
    }
}
