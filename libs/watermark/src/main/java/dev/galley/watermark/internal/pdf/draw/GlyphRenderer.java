package dev.galley.watermark.internal.pdf.draw;

import dev.galley.watermark.internal.cache.BoundedCache;
import dev.galley.watermark.internal.layout.MarkStyle;
import dev.galley.watermark.internal.pdf.write.NewStream;
import dev.galley.watermark.internal.text.Glyph;
import java.awt.Rectangle;

/**
 * Renders glyphs as forms, one em to the unit. Colour and opacity are set inside each form, because viewers differ on
 * what a form inherits.
 */
public record GlyphRenderer(MarkStyle style, ColorMode colorMode) {

    /** With no transparency, fainter text than this is drawn as an outline, so that the page shows through it. */
    private static final double MIN_SOLID_OPACITY = 0.75;

    private static final int OUTLINE_WIDTH = 12;

    private record CacheKey(Glyph glyph, GlyphRenderer glyphRenderer) {}

    private static final BoundedCache<CacheKey, NewStream> FORMS = new BoundedCache<>(4096);

    NewStream form(Glyph glyph) {
        return FORMS.get(new CacheKey(glyph, this), key -> {
            Rectangle box = glyph.bounds();
            box.grow(style.haloWidth(), style.haloWidth());
            return NewStream.compressed(
                    FormEntries.of(box, "<<" + resources() + ">>") + "/Matrix[.001 0 0 .001 0 0]", paint(glyph));
        });
    }

    String resources() {
        return colorMode.resources(style.opacity());
    }

    private String paint(Glyph glyph) {
        String path = path(glyph);
        String stroking = colorMode.isCalibrated() ? "SC" : "RG";
        boolean hollow = !colorMode.hasTransparency() && style.opacity() < MIN_SOLID_OPACITY;
        ContentBuilder form = new ContentBuilder()
                .add(colorMode.hasTransparency() ? "/A gs " : "")
                .add(colorMode.isCalibrated() ? "/C cs/C CS " : "")
                .color(stroking, style.haloRgb())
                .add("w 1 j", hollow ? 2 * OUTLINE_WIDTH : style.haloWidth())
                .add(path + "S\n");
        if (hollow) {
            form.color(stroking, style.rgb()).add("w", OUTLINE_WIDTH).add(path + "S");
        } else {
            form.color(colorMode.isCalibrated() ? "sc" : "rg", style.rgb()).add(path + "f");
        }
        return form.toString();
    }

    private static String path(Glyph glyph) {
        ContentBuilder path = new ContentBuilder();
        for (PathSegment segment : PathSegment.of(glyph)) {
            String operator = switch (segment.kind()) {
                case MOVE -> "m";
                case LINE -> "l";
                case CURVE -> "c";
                case CLOSE -> "h";
            };
            path.add(operator, segment.points());
        }
        return path.toString();
    }
}
