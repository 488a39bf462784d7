package dev.galley.watermark.internal.pdf.draw;

import static java.nio.charset.StandardCharsets.UTF_16BE;

import dev.galley.watermark.internal.cache.BoundedCache;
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

    private record Key(SortedMap<Integer, Glyph> glyphs, boolean visible) {}

    /** All of a font that does not depend on its objects' numbers. The entries lack their references. */
    private record Parts(NewStream file, String descriptorEntries, String fontEntries, NewStream toUnicode) {}

    private static final BoundedCache<Key, Parts> PARTS = new BoundedCache<>(64);

    private final Reference reference;
    private final boolean visible;
    private final SortedMap<Integer, Glyph> glyphs = new TreeMap<>();

    EmbeddedFont(Reference reference, boolean visible) {
        this.visible = visible;
        this.reference = reference;
    }

    Reference reference() {
        return reference;
    }

    void put(int code, Glyph glyph) {
        glyphs.put(code, glyph);
    }

    /** The font takes no more glyphs after this. */
    void define(NewObjects newObjects) {
        Parts parts = PARTS.get(new Key(glyphs, visible), any -> parts());
        Reference descriptor =
                newObjects.add("<<" + parts.descriptorEntries() + "/FontFile3 " + newObjects.add(parts.file()) + ">>");
        newObjects.define(
                reference,
                "<<" + parts.fontEntries() + "/FontDescriptor " + descriptor + "/ToUnicode "
                        + newObjects.add(parts.toUnicode()) + ">>");
    }

    private Parts parts() {
        List<Glyph> inOrder = glyphs.values().stream()
                .map(glyph -> visible ? glyph : glyph.withoutInk())
                .toList();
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
            }
        }
        inOrder.forEach(glyph -> bounds.add(glyph.bounds()));
        // Printers and programs that merge PDFs take fonts of one name for the same font.
        String fontName = "Galley" + HEX.toHexDigits(inOrder.hashCode());
        return new Parts(
                NewStream.uncompressed(
                        "/Subtype/Type1C", CffFontFile.write(fontName, List.copyOf(names), inOrder, bounds)),
                "/Type/FontDescriptor/FontName/" + fontName + "/Flags 4/FontBBox[" + bounds.x + " " + bounds.y + " "
                        + (bounds.x + bounds.width) + " " + (bounds.y + bounds.height) + "]/ItalicAngle 0/Ascent "
                        + ASCENT + "/Descent " + DESCENT + "/CapHeight 700/StemV 140",
                "/Type/Font/Subtype/Type1/BaseFont/" + fontName + "/FirstChar " + glyphs.firstKey() + "/LastChar "
                        + glyphs.lastKey() + "/Widths[" + widths + "]/Encoding<</Type/Encoding/Differences[" + encoding
                        + "]>>",
                NewStream.uncompressed("", toUnicode()));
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
