package dev.galley.watermark.internal.pdf.draw;

import static java.nio.charset.StandardCharsets.UTF_16BE;

import dev.galley.watermark.internal.pdf.write.NewObjects;
import dev.galley.watermark.internal.pdf.write.NewStream;
import dev.galley.watermark.internal.pdf.write.Reference;
import dev.galley.watermark.internal.text.Glyph;
import java.awt.Rectangle;
import java.util.ArrayList;
import java.util.HexFormat;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;

/** A font of up to 256 glyphs, with a font file that holds just those (ISO 32000-1, 9.6.2). */
final class EmbeddedFont {

    static final int CODES = 256;

    private static final HexFormat HEX = HexFormat.of().withUpperCase();
    private static final int MAPPINGS_PER_BLOCK = 100;
    private static final int ASCENT = 800;
    private static final int DESCENT = -200;

    private final Reference reference;
    private final SortedMap<Integer, Glyph> glyphs = new TreeMap<>();

    EmbeddedFont(Reference reference) {
        this.reference = reference;
    }

    Reference reference() {
        return reference;
    }

    void put(int code, Glyph glyph) {
        glyphs.put(code, glyph);
    }

    void define(NewObjects newObjects) {
        Set<String> names = new LinkedHashSet<>();
        StringBuilder encoding = new StringBuilder();
        StringBuilder widths = new StringBuilder();
        Rectangle bounds = new Rectangle(0, DESCENT, 1, ASCENT - DESCENT);
        for (int code = glyphs.firstKey(); code <= glyphs.lastKey(); code++) {
            Glyph glyph = glyphs.get(code);
            widths.append(glyph == null ? 0 : CffFontFile.width(glyph)).append(' ');
            if (glyph != null) {
                String plain = glyphName(glyph);
                String name = names.contains(plain) ? plain + "." + code : plain;
                names.add(name);
                encoding.append(glyphs.containsKey(code - 1) ? "" : " " + code)
                        .append('/')
                        .append(name);
                bounds.add(glyph.bounds());
            }
        }
        List<Glyph> inOrder = List.copyOf(glyphs.values());
        // Printers and programs that merge PDFs take fonts of one name for the same font.
        String fontName = "Galley" + HEX.toHexDigits(inOrder.hashCode());
        Reference file = newObjects.add(NewStream.uncompressed(
                "/Subtype/Type1C", CffFontFile.write(fontName, List.copyOf(names), inOrder, bounds)));
        Reference descriptor = newObjects.add("<</Type/FontDescriptor/FontName/" + fontName + "/Flags 4/FontBBox["
                + bounds.x + " " + bounds.y + " " + (bounds.x + bounds.width) + " " + (bounds.y + bounds.height)
                + "]/ItalicAngle 0/Ascent " + ASCENT + "/Descent " + DESCENT + "/CapHeight 700/StemV 140/FontFile3 "
                + file + ">>");
        newObjects.define(
                reference,
                "<</Type/Font/Subtype/Type1/BaseFont/" + fontName + "/FirstChar " + glyphs.firstKey() + "/LastChar "
                        + glyphs.lastKey() + "/Widths[" + widths + "]/Encoding<</Type/Encoding/Differences[" + encoding
                        + "]>>/FontDescriptor " + descriptor + "/ToUnicode "
                        + newObjects.add(NewStream.uncompressed("", toUnicode())) + ">>");
    }

    /** A name from which a converter that drops the ToUnicode map can tell the character (Adobe Glyph List). */
    private static String glyphName(Glyph glyph) {
        int character = extracted(glyph).codePointAt(0);
        return Character.isBmpCodePoint(character)
                ? "uni" + HEX.toHexDigits((char) character)
                : "u" + Integer.toHexString(character).toUpperCase(Locale.ROOT);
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
