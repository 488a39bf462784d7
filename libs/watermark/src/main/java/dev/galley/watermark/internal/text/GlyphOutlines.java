package dev.galley.watermark.internal.text;

import dev.galley.watermark.internal.cache.BoundedCache;
import java.awt.Font;
import java.awt.Shape;
import java.awt.font.GlyphVector;
import java.awt.geom.AffineTransform;
import java.awt.geom.Path2D;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;

/** Asks the JDK's text layout, which is HarfBuzz, for the shape of a character or a word. */
final class GlyphOutlines {

    private static final AffineTransform Y_UPWARDS = AffineTransform.getScaleInstance(1, -1);

    private record Request(String text, Font font, boolean rightToLeft) {}

    private final BoundedCache<Request, List<Glyph>> shaped = new BoundedCache<>(4096);

    /**
     * One glyph for each character, from left to right. Shaping merges and reorders characters, so the first glyph
     * draws the whole word and the others are blank: the word looks right and its text is extracted as it was typed.
     */
    List<Glyph> of(String text, Font font, boolean rightToLeft) {
        return shaped.get(new Request(text, font, rightToLeft), GlyphOutlines::shape);
    }

    private static List<Glyph> shape(Request request) {
        char[] text = request.text().toCharArray();
        int direction = request.rightToLeft() ? Font.LAYOUT_RIGHT_TO_LEFT : Font.LAYOUT_LEFT_TO_RIGHT;
        GlyphVector vector = request.font().layoutGlyphVector(Fonts.UNHINTED, text, 0, text.length, direction);
        List<Shape> parts = IntStream.range(0, vector.getNumGlyphs())
                .mapToObj(index -> Y_UPWARDS.createTransformedShape(vector.getGlyphOutline(index)))
                .toList();
        Path2D outline = new Path2D.Float();
        (ThaiDiacritics.appliesTo(request.text()) ? ThaiDiacritics.stacked(parts) : parts)
                .forEach(part -> outline.append(part, false));
        int advance =
                (int) Math.round(vector.getGlyphPosition(vector.getNumGlyphs()).getX());

        List<String> characters = new ArrayList<>();
        request.text().codePoints().forEach(character -> characters.add(Character.toString(character)));
        if (request.rightToLeft()) {
            Collections.reverse(characters);
        }
        int share = advance / characters.size();
        List<Glyph> glyphs = new ArrayList<>();
        String identity = request.text() + (request.rightToLeft() ? "\0rtl" : "");
        glyphs.add(new Glyph(identity, characters.get(0), advance - share * (characters.size() - 1), outline));
        characters.stream().skip(1).forEach(character -> glyphs.add(Glyph.blank(character, share)));
        return List.copyOf(glyphs);
    }
}
