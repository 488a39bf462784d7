package dev.galley.watermark.internal.text;

import java.awt.Shape;
import java.awt.geom.AffineTransform;
import java.awt.geom.Path2D;
import java.awt.geom.Rectangle2D;
import java.util.ArrayList;
import java.util.List;

/**
 * Keeps Thai and Lao vowels and tone marks off each other and off tall consonants. Some fonts, the bundled one among
 * them, have no rules for it and would hide a tone mark inside a vowel. A diacritic that touches nothing is not moved.
 */
final class ThaiDiacritics {

    private static final double ABOVE_CONSONANTS = 0.5 * Glyph.EM;
    private static final double GAP = 0.04 * Glyph.EM;
    private static final int MAX_STEPS = 8;

    private ThaiDiacritics() {}

    static boolean appliesTo(String word) {
        return word.charAt(0) >= 0x0E00 && word.charAt(0) <= 0x0EFF;
    }

    /** Takes a word's glyphs in the order they are drawn, with y upwards. */
    static List<Shape> stacked(List<Shape> glyphs) {
        List<Shape> stacked = new ArrayList<>();
        Shape consonant = new Path2D.Float();
        Rectangle2D diacriticBelow = new Rectangle2D.Double();
        for (Shape glyph : glyphs) {
            Rectangle2D bounds = glyph.getBounds2D();
            if (bounds.isEmpty()) {
                continue;
            }
            if (bounds.getMinY() > ABOVE_CONSONANTS) {
                Shape diacritic = clearOf(consonant, glyph, -GAP, 0);
                if (diacritic.getBounds2D().intersects(diacriticBelow)) {
                    diacritic = moved(diacritic, 0, diacriticBelow.getMaxY() + GAP - bounds.getMinY());
                }
                diacriticBelow = diacritic.getBounds2D();
                stacked.add(diacritic);
            } else if (bounds.getMaxY() < 0) {
                stacked.add(clearOf(consonant, glyph, 0, -GAP));
            } else {
                consonant = glyph;
                diacriticBelow = new Rectangle2D.Double();
                stacked.add(glyph);
            }
        }
        return stacked;
    }

    private static Shape clearOf(Shape consonant, Shape diacritic, double stepX, double stepY) {
        int steps = 0;
        while (steps < MAX_STEPS
                && consonant.intersects(
                        moved(diacritic, steps * stepX, steps * stepY).getBounds2D())) {
            steps++;
        }
        return steps == 0 ? diacritic : moved(diacritic, (steps + 0.5) * stepX, (steps + 0.5) * stepY);
    }

    private static Shape moved(Shape shape, double x, double y) {
        return AffineTransform.getTranslateInstance(x, y).createTransformedShape(shape);
    }
}
