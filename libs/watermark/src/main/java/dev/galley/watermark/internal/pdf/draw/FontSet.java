package dev.galley.watermark.internal.pdf.draw;

import dev.galley.watermark.internal.layout.MarkStyle;
import dev.galley.watermark.internal.pdf.write.NewObjects;
import dev.galley.watermark.internal.pdf.write.Reference;
import dev.galley.watermark.internal.text.Glyph;
import java.util.BitSet;
import java.util.HashMap;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import org.apache.pdfbox.cos.COSName;
import org.jspecify.annotations.Nullable;

/** Gives each glyph a code in one of as many fonts as it takes. ASCII characters keep their own codes. */
public final class FontSet {

    private static final int ASCII = 128;

    /** A glyph's font and its code there. */
    record Slot(Reference font, int code) {}

    private final NewObjects newObjects;
    private final GlyphRenderer glyphRenderer;
    private final Map<Glyph, Slot> slots = new HashMap<>();
    private final SortedMap<Integer, Type3Font> fonts = new TreeMap<>();
    private final BitSet taken = new BitSet();
    private final @Nullable Reference colorSpace;

    public FontSet(NewObjects newObjects, GlyphRenderer glyphRenderer) {
        this.newObjects = newObjects;
        this.glyphRenderer = glyphRenderer;
        this.colorSpace = glyphRenderer.colorMode().isCalibrated() ? newObjects.add(ColorMode.CALIBRATED_RGB) : null;
    }

    /** Operators that set the fill colour, in the colour space that the fonts use. */
    public String fill(int rgb, MarkRenderer.ResourceNamer resources) {
        ContentBuilder fill = new ContentBuilder();
        if (colorSpace != null) {
            fill.add("/" + resources.name(COSName.COLORSPACE, colorSpace) + " cs ");
        }
        GlyphRenderer.color(fill, rgb, colorSpace == null ? "rg" : "sc");
        return fill.toString();
    }

    MarkStyle style() {
        return glyphRenderer.style();
    }

    Slot slot(Glyph glyph) {
        return slots.computeIfAbsent(glyph, this::assign);
    }

    private Slot assign(Glyph glyph) {
        int own = glyph.character().charAt(0);
        int number = own < ASCII && !taken.get(own) ? own : taken.nextClearBit(ASCII);
        taken.set(number);
        Type3Font font = fonts.computeIfAbsent(number / Type3Font.CODES, any -> new Type3Font(newObjects.reserve()));
        font.put(number % Type3Font.CODES, glyph);
        return new Slot(font.reference(), number % Type3Font.CODES);
    }

    /** Adds the fonts to the file, once all text is drawn. */
    public void define() {
        fonts.values().forEach(font -> font.define(newObjects, glyphRenderer));
    }
}
