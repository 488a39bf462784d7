package dev.galley.watermark.internal.pdf.draw;

import static java.nio.charset.StandardCharsets.UTF_16BE;

import dev.galley.watermark.internal.pdf.write.NewObjects;
import dev.galley.watermark.internal.pdf.write.NewStream;
import dev.galley.watermark.internal.pdf.write.Reference;
import dev.galley.watermark.internal.text.Glyph;
import java.awt.Rectangle;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;

/**
 * A font of up to 256 glyphs drawn from their outlines. It needs no font file to be cut down and embedded, so any
 * font that Java can read will do, and a glyph once drawn serves every later file.
 */
final class Type3Font {

    static final int CODES = 256;

    private static final HexFormat HEX = HexFormat.of().withUpperCase();
    private static final int MAPPINGS_PER_BLOCK = 100;

    private final Reference reference;
    private final SortedMap<Integer, Glyph> glyphs = new TreeMap<>();

    Type3Font(Reference reference) {
        this.reference = reference;
    }

    Reference reference() {
        return reference;
    }

    void put(int code, Glyph glyph) {
        glyphs.put(code, glyph);
    }

    void define(NewObjects newObjects, GlyphRenderer glyphRenderer) {
        StringBuilder procedures = new StringBuilder();
        StringBuilder names = new StringBuilder();
        StringBuilder widths = new StringBuilder();
        Map<Integer, Reference> blanks = new HashMap<>();
        Rectangle bounds = new Rectangle(0, 0, 1, Glyph.EM * 3 / 4);
        for (int code = glyphs.firstKey(); code <= glyphs.lastKey(); code++) {
            Glyph glyph = glyphs.get(code);
            widths.append(glyph == null ? 0 : glyph.advance()).append(' ');
            if (glyph != null) {
                Reference procedure = glyph.outline() == null
                        ? blanks.computeIfAbsent(glyph.advance(), any -> newObjects.add(glyphRenderer.procedure(glyph)))
                        : newObjects.add(glyphRenderer.procedure(glyph));
                procedures.append("/g").append(code).append(' ').append(procedure);
                names.append(glyphs.containsKey(code - 1) ? "" : " " + code)
                        .append("/g")
                        .append(code);
                bounds.add(glyph.bounds());
            }
        }
        bounds.grow(glyphRenderer.style().haloWidth() / 2, glyphRenderer.style().haloWidth() / 2);
        newObjects.define(
                reference,
                "<</Type/Font/Subtype/Type3/FontMatrix[.001 0 0 .001 0 0]/FontBBox[" + bounds.x + " " + bounds.y + " "
                        + (bounds.x + bounds.width) + " " + (bounds.y + bounds.height) + "]/FirstChar "
                        + glyphs.firstKey() + "/LastChar " + glyphs.lastKey() + "/Widths[" + widths
                        + "]/Encoding<</Type/Encoding/Differences[" + names + "]>>/CharProcs<<" + procedures
                        + ">>/Resources<<" + glyphRenderer.resources() + ">>/ToUnicode "
                        + newObjects.add(NewStream.uncompressed("", toUnicode())) + ">>");
    }

    /** Tells readers which character each code stands for (ISO 32000-1, 9.10.3). */
    private String toUnicode() {
        StringBuilder map = new StringBuilder("""
                /CIDInit/ProcSet findresource begin 12 dict begin begincmap
                /CIDSystemInfo<</Registry(Adobe)/Ordering(UCS)/Supplement 0>>def
                /CMapName/Adobe-Identity-UCS def/CMapType 2 def
                1 begincodespacerange <00> <FF> endcodespacerange
                """);
        List<Map.Entry<Integer, Glyph>> all = new ArrayList<>(glyphs.entrySet());
        for (int from = 0; from < all.size(); from += MAPPINGS_PER_BLOCK) {
            var block = all.subList(from, Math.min(all.size(), from + MAPPINGS_PER_BLOCK));
            map.append(block.size()).append(" beginbfchar\n");
            for (Map.Entry<Integer, Glyph> entry : block) {
                map.append('<')
                        .append(HEX.toHexDigits(entry.getKey().byteValue()))
                        .append("><");
                HEX.formatHex(map, extracted(entry.getValue()).getBytes(UTF_16BE))
                        .append(">\n");
            }
            map.append("endbfchar\n");
        }
        return map.append("endcmap CMapName currentdict/CMap defineresource pop end end")
                .toString();
    }

    /** PDF/A forbids mapping a glyph to U+FFFE or, without replacement text, to a private-use character. */
    private static String extracted(Glyph glyph) {
        int character = glyph.character().codePointAt(0);
        return character == 0xFFFE || Character.getType(character) == Character.PRIVATE_USE
                ? "\uFFFD"
                : glyph.character();
    }
}
