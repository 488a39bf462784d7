package dev.galley.watermark.internal.pdf;

import dev.galley.watermark.Copies;
import dev.galley.watermark.MarkResult;
import dev.galley.watermark.Recipient;
import dev.galley.watermark.internal.io.ExceptionTranslation;
import dev.galley.watermark.internal.layout.Placement;
import dev.galley.watermark.internal.layout.RecipientLine;
import dev.galley.watermark.internal.marker.MarkResultBuilder;
import dev.galley.watermark.internal.pdf.draw.ColorMode;
import dev.galley.watermark.internal.pdf.draw.ContentBuilder;
import dev.galley.watermark.internal.pdf.draw.FontSet;
import dev.galley.watermark.internal.pdf.draw.FormResources;
import dev.galley.watermark.internal.pdf.draw.GlyphRenderer;
import dev.galley.watermark.internal.pdf.draw.MarkRenderer;
import dev.galley.watermark.internal.pdf.trace.HiddenCode;
import dev.galley.watermark.internal.pdf.write.NewObjects;
import dev.galley.watermark.internal.pdf.write.NewStream;
import dev.galley.watermark.internal.pdf.write.PartWriter;
import dev.galley.watermark.internal.text.TextShaper;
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
        FontSet fonts = new FontSet(newObjects, new GlyphRenderer(RecipientLine.STYLE, colorMode));
        FormResources resources = new FormResources();
        ContentBuilder content = new ContentBuilder().add("cm", placement.toPage());

        MarkRenderer.render(placement.grid(), fonts, shaper.digit(0), null, resources)
                .forEach(content::add);
        fonts.define();

        String box = "[0 -5 " + RecipientLine.WIDTH + " " + (RecipientLine.HEIGHT + 5) + "]";
        return NewStream.uncompressed(
                "/Type/XObject/Subtype/Form/BBox" + box + "/Resources" + resources, content.toString());
    }
}
