package dev.galley.watermark.internal.pdf.draw;

import dev.galley.watermark.internal.cache.BoundedCache;
import dev.galley.watermark.internal.input.Logo;
import dev.galley.watermark.internal.layout.MarkBlock;
import dev.galley.watermark.internal.layout.TileGrid;
import dev.galley.watermark.internal.pdf.write.NewObjects;
import dev.galley.watermark.internal.pdf.write.NewStream;
import dev.galley.watermark.internal.pdf.write.Reference;
import dev.galley.watermark.internal.text.Glyph;
import java.awt.geom.AffineTransform;
import java.awt.geom.Point2D;
import java.awt.geom.Rectangle2D;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Draws what is seen of a mark, as paths. Text would catch a selection that starts on it, and a Type 3 font with
 * translucent glyphs takes Ghostscript minutes to print.
 */
public final class OutlineRenderer {

    /** Diacritics and halos may reach this many ems past a block. */
    private static final double OVERHANG = 3;

    /** Where so many digits of the page number stand side by side. */
    private record NumberPlace(Point2D start, int digits) {}

    /** A block as a form, and the places in it that are left for the page number. */
    private record BlockForm(Reference form, List<NumberPlace> numberPlaces) {}

    private record DrawingKey(List<MarkBlock.PositionedLine> lines, GlyphRenderer glyphRenderer) {}

    /** A block's text, which recurs from file to file. The operators name each glyph's form by its place in the map. */
    private record Drawing(String operators, Map<Glyph, NewStream> forms, List<NumberPlace> numberPlaces) {}

    private static final BoundedCache<DrawingKey, Drawing> DRAWINGS = new BoundedCache<>(64);

    private final NewObjects newObjects;
    private final GlyphRenderer glyphRenderer;
    private final @Nullable Reference logo;
    private final Map<Glyph, Reference> glyphForms = new HashMap<>();
    private final Map<MarkBlock, BlockForm> blockForms = new HashMap<>();

    public OutlineRenderer(NewObjects newObjects, GlyphRenderer glyphRenderer, @Nullable Logo logo) {
        this.newObjects = newObjects;
        this.glyphRenderer = glyphRenderer;
        this.logo = logo == null ? null : LogoForm.add(logo, glyphRenderer, newObjects);
    }

    /** Leaves a gap for each {@linkplain #renderDigit digit} of the page number. */
    public void render(TileGrid grid, ResourceNamer resources, ContentPieces content) {
        BlockForm block = blockForms.computeIfAbsent(grid.block(), this::blockForm);
        for (AffineTransform tile : grid.tiles()) {
            content.current().add("q ").add("cm", tile).add(resources.draw(block.form()));
            for (NumberPlace number : block.numberPlaces()) {
                content.current()
                        .add("q ")
                        .move(number.start().getX(), number.start().getY());
                IntStream.range(0, number.digits()).forEach(digit -> content.leaveGap());
                content.current().add("Q\n");
            }
            content.current().add("Q\n");
        }
    }

    public String renderDigit(Glyph digit, ResourceNamer resources) {
        return new ContentBuilder()
                .add(resources.draw(glyphForm(digit)))
                .move(advance(digit), 0)
                .toString();
    }

    private Reference glyphForm(Glyph glyph) {
        return glyphForms.computeIfAbsent(glyph, any -> newObjects.add(glyphRenderer.form(glyph)));
    }

    private BlockForm blockForm(MarkBlock block) {
        Drawing text = DRAWINGS.get(new DrawingKey(block.lines(), glyphRenderer), key -> draw(key.lines()));
        ContentBuilder content = new ContentBuilder();
        StringBuilder resources = new StringBuilder("<</XObject<<");
        Rectangle2D box = block.logoBox();
        if (box != null && logo != null) {
            content.add("q ").add("cm", box.getWidth(), 0, 0, box.getHeight(), box.getX(), box.getY());
            content.add("/Logo Do Q\n");
            resources.append("/Logo ").append(logo);
        }
        int index = 0;
        for (Map.Entry<Glyph, NewStream> form : text.forms().entrySet()) {
            Reference reference = glyphForms.computeIfAbsent(form.getKey(), any -> newObjects.add(form.getValue()));
            resources
                    .append("/G")
                    .append(index++)
                    .append(' ')
                    .append(reference.number())
                    .append(" 0 R");
        }
        String entries =
                FormEntries.of(block.bounds(OVERHANG), resources.append(">>>>").toString());
        NewStream form =
                NewStream.uncompressed(entries, content.add(text.operators()).toString());
        return new BlockForm(newObjects.add(form), text.numberPlaces());
    }

    private Drawing draw(List<MarkBlock.PositionedLine> lines) {
        ContentBuilder content = new ContentBuilder();
        Map<Glyph, NewStream> forms = new LinkedHashMap<>();
        Map<Glyph, String> operators = new HashMap<>();
        List<NumberPlace> numberPlaces = new ArrayList<>();
        for (MarkBlock.PositionedLine line : lines) {
            content.add("q ").move(line.x(), line.y());
            List<Glyph> glyphs = line.line().glyphs();
            double x = line.x();
            for (int i = 0; i < glyphs.size(); i++) {
                Glyph glyph = glyphs.get(i);
                if (glyph.isPageDigit() && (i == 0 || !glyphs.get(i - 1).isPageDigit())) {
                    long digits = glyphs.stream()
                            .skip(i)
                            .takeWhile(Glyph::isPageDigit)
                            .count();
                    numberPlaces.add(new NumberPlace(new Point2D.Double(x, line.y()), (int) digits));
                }
                if (!glyph.bounds().isEmpty()) {
                    content.add(operators.computeIfAbsent(glyph, any -> "/G" + forms.size() + " Do\n"));
                    forms.computeIfAbsent(glyph, glyphRenderer::form);
                }
                content.move(advance(glyph), 0);
                x += advance(glyph);
            }
            content.add("Q\n");
        }
        return new Drawing(content.toString(), forms, numberPlaces);
    }

    private static double advance(Glyph glyph) {
        return (double) glyph.advance() / Glyph.EM;
    }
}
