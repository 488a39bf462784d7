package dev.galley.watermark.internal.pdf.draw;

import dev.galley.watermark.internal.cache.BoundedCache;
import dev.galley.watermark.internal.text.Glyph;
import java.awt.Rectangle;
import java.util.ArrayList;
import java.util.List;

/**
 * Writes glyphs as a font file in the Compact Font Format (Adobe Technical Notes 5176 and 5177). It is made from their
 * outlines, so any font that Java can read will do as their source. Each character of a string here is one byte.
 */
final class CffFontFile {

    /** Version 1.0, a header of four bytes, and offsets of four bytes. */
    private static final String HEADER = "\1\0\4\4";

    private static final int FIRST_CUSTOM_STRING = 391;

    private static final char FONT_BOX = 5;
    private static final char CHARSET = 15;
    private static final char CHAR_STRINGS = 17;
    private static final char PRIVATE = 18;
    private static final char NOMINAL_WIDTH = 21;

    private static final char RELATIVE_LINE = 5;
    private static final char RELATIVE_CURVE = 8;
    private static final char END_CHARACTER = 14;
    private static final char RELATIVE_MOVE = 21;

    /** Coordinates have 16 bits. A shaped word that is wider than this, about 60 letters, is condensed. */
    private static final int MAX_COORDINATE = 30_000;

    private static final BoundedCache<Glyph, String> CHAR_STRING_CACHE = new BoundedCache<>(4096);

    private CffFontFile() {}

    static String write(String fontName, List<String> glyphNames, List<Glyph> glyphs, Rectangle bounds) {
        List<String> charStrings = new ArrayList<>(List.of(String.valueOf(END_CHARACTER)));
        glyphs.forEach(glyph -> charStrings.add(CHAR_STRING_CACHE.get(glyph, CffFontFile::charString)));
        String names = HEADER + index(List.of(fontName));
        String stringsAndSubroutines = index(glyphNames) + bytes(0, 2);
        // Format 2: one range, in which the glyphs have the custom strings in their order.
        String charset = "\2" + bytes(FIRST_CUSTOM_STRING, 2) + bytes(glyphs.size() - 1, 2);
        String privateDictionary = operand(0) + NOMINAL_WIDTH;

        int charsetAt = names.length() + topDictionary(bounds, 0, 0, 0).length() + stringsAndSubroutines.length();
        int privateAt = charsetAt + charset.length();
        return names
                + topDictionary(bounds, charsetAt, privateAt, privateAt + privateDictionary.length())
                + stringsAndSubroutines
                + charset
                + privateDictionary
                + index(charStrings);
    }

    static int width(Glyph glyph) {
        return Math.min(glyph.advance(), MAX_COORDINATE);
    }

    /** Its length does not depend on the offsets in it. */
    private static String topDictionary(Rectangle bounds, int charsetAt, int privateAt, int charStringsAt) {
        return index(List.of(operand(bounds.x)
                + operand(bounds.y)
                + operand(Math.min(bounds.x + bounds.width, MAX_COORDINATE))
                + operand(bounds.y + bounds.height)
                + FONT_BOX
                + operand(charsetAt)
                + CHARSET
                + operand(charStringsAt - privateAt)
                + operand(privateAt)
                + PRIVATE
                + operand(charStringsAt)
                + CHAR_STRINGS));
    }

    private static String charString(Glyph glyph) {
        StringBuilder program = new StringBuilder(number(width(glyph)));
        double condensing =
                Math.min(1, MAX_COORDINATE / Math.max(1, glyph.bounds().getMaxX()));
        int[] pen = new int[2];
        for (PathSegment segment : PathSegment.of(glyph)) {
            double[] points = segment.points();
            for (int i = 0; i < points.length; i++) {
                int coordinate = (int) Math.round(points[i] * (i % 2 == 0 ? condensing : 1));
                program.append(number(coordinate - pen[i % 2]));
                pen[i % 2] = coordinate;
            }
            switch (segment.kind()) {
                case MOVE -> program.append(RELATIVE_MOVE);
                case LINE -> program.append(RELATIVE_LINE);
                case CURVE -> program.append(RELATIVE_CURVE);
                case CLOSE -> {}
            }
        }
        return program.append(END_CHARACTER).toString();
    }

    private static String index(List<String> items) {
        int end = 1 + items.stream().mapToInt(String::length).sum();
        int offsetSize = end < 1 << 16 ? 2 : 4;
        StringBuilder index = new StringBuilder(bytes(items.size(), 2) + bytes(offsetSize, 1) + bytes(1, offsetSize));
        int offset = 1;
        for (String item : items) {
            offset += item.length();
            index.append(bytes(offset, offsetSize));
        }
        items.forEach(index::append);
        return index.toString();
    }

    /** A number in a dictionary. */
    private static String operand(int value) {
        return bytes(29, 1) + bytes(value, 4);
    }

    /** A number in a glyph's program, in its shortest form. */
    private static String number(int value) {
        int magnitude = Math.abs(value);
        if (magnitude <= 107) {
            return bytes(value + 139, 1);
        }
        if (magnitude <= 1131) {
            return bytes(((value > 0 ? 247 : 251) << 8) + magnitude - 108, 2);
        }
        return bytes(28, 1) + bytes(value, 2);
    }

    private static String bytes(int value, int count) {
        char[] bigEndian = new char[count];
        for (int i = 0; i < count; i++) {
            bigEndian[i] = (char) (value >> (8 * (count - 1 - i)) & 0xff);
        }
        return new String(bigEndian);
    }
}
