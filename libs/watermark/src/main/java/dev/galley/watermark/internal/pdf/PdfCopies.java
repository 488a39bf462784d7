package dev.galley.watermark.internal.pdf;

import dev.galley.watermark.Copies;
import dev.galley.watermark.MarkResult;
import dev.galley.watermark.Recipient;
import dev.galley.watermark.internal.io.ExceptionTranslation;
import dev.galley.watermark.internal.layout.MarkBlock;
import dev.galley.watermark.internal.layout.Placement;
import dev.galley.watermark.internal.layout.RecipientLine;
import dev.galley.watermark.internal.marker.MarkResultBuilder;
import dev.galley.watermark.internal.pdf.draw.ColorMode;
import dev.galley.watermark.internal.pdf.draw.ContentPieces;
import dev.galley.watermark.internal.pdf.draw.FillColors;
import dev.galley.watermark.internal.pdf.draw.FontSet;
import dev.galley.watermark.internal.pdf.draw.FormResources;
import dev.galley.watermark.internal.pdf.draw.TextRenderer;
import dev.galley.watermark.internal.pdf.trace.HiddenCode;
import dev.galley.watermark.internal.pdf.write.NewObjects;
import dev.galley.watermark.internal.pdf.write.NewStream;
import dev.galley.watermark.internal.pdf.write.PartWriter;
import dev.galley.watermark.internal.text.TextShaper;
import java.awt.geom.Rectangle2D;
import java.io.IOException;
import java.io.OutputStream;

/** Finishes a base for each recipient. It holds nothing of the document but a few numbers. */
record PdfCopies(
        PartWriter base,
        RecipientObjects recipientObjects,
        String pageTreeRoot,
        ColorMode colorMode,
        TextShaper shaper,
        MarkResultBuilder shared,
        int pages)
        implements Copies {

    @Override
    public boolean hasBase() {
        return true;
    }

    @Override
    public MarkResult result() {
        return shared.build(PdfMarker.MEDIA_TYPE, pages);
    }

    @Override
    public MarkResult write(Recipient recipient, OutputStream part) throws IOException {
        return ExceptionTranslation.atApiBoundary(() -> {
            RecipientLine line = RecipientLine.of(recipient, shaper);
            NewObjects newObjects = base.newObjects();
            newObjects.define(
                    recipientObjects.hiddenCode(),
                    NewStream.uncompressed("", "/Artifact BMC\n" + HiddenCode.path(recipient.code()) + "f EMC\n"));
            newObjects.define(recipientObjects.recipientLine(), form(line.inStrip(), newObjects));
            // Last, so that a copy which is cut short has either no pages or both codes.
            newObjects.define(recipientObjects.pageTreeRoot(), pageTreeRoot);
            base.finish(newObjects, part);

            MarkResultBuilder result = new MarkResultBuilder(shared);
            result.addMissingCharacters(line.missing());
            return result.build(PdfMarker.MEDIA_TYPE, pages);
        });
    }

    private NewStream form(Placement placement, NewObjects newObjects) {
        FontSet fonts = FontSet.visible(newObjects);
        FillColors colors = new FillColors(colorMode, newObjects);
        FormResources resources = new FormResources();
        MarkBlock block = placement.grid().block();
        Rectangle2D label = block.bounds(0.1);
        ContentPieces content = new ContentPieces();
        content.current()
                .beginWatermark()
                .add("cm", placement.toPage())
                .add(colors.set(RecipientLine.STYLE.haloRgb(), resources))
                .add("re f", label.getX(), label.getY(), label.getWidth(), label.getHeight())
                .add(colors.set(RecipientLine.STYLE.rgb(), resources));
        TextRenderer.render(block, fonts, shaper.digit(0), resources, content);
        content.current().add("EMC\n");
        fonts.define();

        String box = "[0 -5 " + RecipientLine.WIDTH + " " + (RecipientLine.HEIGHT + 5) + "]";
        return NewStream.uncompressed(
                "/Type/XObject/Subtype/Form/BBox" + box + "/Resources" + resources,
                content.current().toString());
    }
}
