package dev.galley.watermark.internal.pdf.draw;

import dev.galley.watermark.internal.pdf.write.NewObjects;
import dev.galley.watermark.internal.pdf.write.Reference;
import dev.galley.watermark.internal.text.Glyph;
import java.util.BitSet;
import java.util.HashMap;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;

/** Gives each glyph a code in one of as many fonts as it takes. ASCII characters keep their own codes. */
public final class FontSet {

    private static final int ASCII = 128;

    /** A glyph's font and its code there. */
    record Slot(Reference font, int code) {}

    private final NewObjects newObjects;
    private final boolean visible;
    private final Map<Glyph, Slot> slots = new HashMap<>();
    private final SortedMap<Integer, EmbeddedFont> fonts = new TreeMap<>();
    private final BitSet taken = new BitSet();

    private FontSet(NewObjects newObjects, boolean visible) {
        this.newObjects = newObjects;
        this.visible = visible;
    }

    public static FontSet visible(NewObjects newObjects) {
        return new FontSet(newObjects, true);
    }

    /** Fonts whose glyphs show nothing, even after {@code mutool convert}, which makes invisible text visible. */
    public static FontSet invisible(NewObjects newObjects) {
        return new FontSet(newObjects, false);
    }

    Slot slot(Glyph glyph) {
        return slots.computeIfAbsent(glyph, this::assign);
    }

    private Slot assign(Glyph glyph) {
        int own = glyph.character().charAt(0);
        int number = own < ASCII && !taken.get(own) ? own : taken.nextClearBit(ASCII);
        taken.set(number);
        EmbeddedFont font = fonts.computeIfAbsent(
                number / EmbeddedFont.CODES, any -> new EmbeddedFont(newObjects.reserve(), visible));
        font.put(number % EmbeddedFont.CODES, glyph);
        return new Slot(font.reference(), number % EmbeddedFont.CODES);
    }

    /** Adds the fonts to the file, once all text is drawn. */
    public void define() {
        fonts.values().forEach(font -> font.define(newObjects));
    }
}
