package dev.galley.watermark.internal.pdf;

import dev.galley.watermark.internal.layout.MarkBlock;
import dev.galley.watermark.internal.layout.Placement;
import dev.galley.watermark.internal.layout.RecipientLine;
import dev.galley.watermark.internal.layout.Strip;
import dev.galley.watermark.internal.pdf.draw.ColorMode;
import dev.galley.watermark.internal.pdf.draw.ContentPieces;
import dev.galley.watermark.internal.pdf.draw.FillColors;
import dev.galley.watermark.internal.pdf.draw.FontSet;
import dev.galley.watermark.internal.pdf.draw.FormEntries;
import dev.galley.watermark.internal.pdf.draw.FormResources;
import dev.galley.watermark.internal.pdf.draw.TextRenderer;
import dev.galley.watermark.internal.pdf.scan.Geometry;
import dev.galley.watermark.internal.pdf.write.NewObjects;
import dev.galley.watermark.internal.pdf.write.NewStream;
import dev.galley.watermark.internal.pdf.write.Reference;
import dev.galley.watermark.internal.text.Glyph;
import java.util.Map;

/** Draws a recipient's line as ordinary, opaque text on a label, which OCR can read on a page of any colour. */
final class RecipientLineForms {

    private RecipientLineForms() {}

    static void define(
            RecipientLine line, Map<Strip, Reference> forms, ColorMode colorMode, Glyph zero, NewObjects newObjects) {
        FontSet fonts = FontSet.visible(newObjects);
        FillColors colors = new FillColors(colorMode, newObjects);
        forms.forEach((strip, form) -> {
            Placement placement = line.placeIn(strip);
            MarkBlock block = placement.grid().block();
            FormResources resources = new FormResources();
            ContentPieces content = new ContentPieces();
            content.current()
                    .beginWatermark()
                    .add("cm", placement.toPage())
                    .add(colors.set(RecipientLine.LABEL_RGB, resources))
                    .rectangle(block.bounds(RecipientLine.LABEL_BORDER))
                    .add("f " + colors.set(RecipientLine.TEXT_RGB, resources));
            TextRenderer.render(block, fonts, zero, resources, content);
            String entries = FormEntries.of(Geometry.bounds(placement.toPage(), block.bounds(1)), resources.toString());
            newObjects.define(
                    form,
                    NewStream.uncompressed(
                            entries, content.current().add("EMC\n").toString()));
        });
        fonts.define();
    }
}
