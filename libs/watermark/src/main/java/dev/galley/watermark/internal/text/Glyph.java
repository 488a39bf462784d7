package dev.galley.watermark.internal.text;

import dev.galley.watermark.internal.input.MarkTemplate;
import java.awt.Rectangle;
import java.awt.Shape;
import java.awt.geom.Area;
import java.awt.geom.Path2D;
import org.jspecify.annotations.Nullable;

/** One character as it is drawn, in thousandths of an em with y upwards. */
public final class Glyph {

    public static final int EM = 1000;

    static final Glyph SPACE = blank(" ", 280);

    private final String identity;
    private final String character;
    private final int advance;
    private final @Nullable Shape outline;
    private final Rectangle bounds;

    /** Glyphs of the same identity look the same and read the same. */
    Glyph(String identity, String character, int advance, @Nullable Shape outline) {
        this.identity = identity;
        this.character = character;
        this.advance = advance;
        this.outline = outline;
        this.bounds = outline == null ? new Rectangle() : outline.getBounds();
    }

    static Glyph blank(String character, int advance) {
        return new Glyph(character + "\0" + advance, character, advance, null);
    }

    /** Stands in for a character that no font has. */
    static Glyph box(String character) {
        Area box = new Area(new Rectangle(80, 0, 520, 720));
        box.subtract(new Area(new Rectangle(160, 80, 360, 560)));
        return new Glyph(character + "\0box", character, 680, box);
    }

    /**
     * The same character as two specks too small to be seen, at opposite corners of its box. Chromium would drop a
     * glyph with no outline from a page's text.
     */
    public Glyph withoutInk() {
        Path2D specks = new Path2D.Float(new Rectangle(0, -EM / 5, 1, 1));
        specks.append(new Rectangle(advance, EM * 4 / 5, 1, 1), false);
        return new Glyph(character + "\0no ink\0" + advance, character, advance, specks);
    }

    /** What a reader gets who copies the glyph. */
    public String character() {
        return character;
    }

    public int advance() {
        return advance;
    }

    public @Nullable Shape outline() {
        return outline;
    }

    public Rectangle bounds() {
        return new Rectangle(bounds);
    }

    /** Whether the glyph only keeps the place of a digit of the page number. */
    public boolean isPageDigit() {
        return character.charAt(0) == MarkTemplate.PAGE_DIGIT;
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Glyph glyph && identity.equals(glyph.identity);
    }

    @Override
    public int hashCode() {
        return identity.hashCode();
    }
}
