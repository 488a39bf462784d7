package dev.galley.watermark.internal.pdf;

import dev.galley.watermark.Copies;
import dev.galley.watermark.MarkResult;
import dev.galley.watermark.Recipient;
import dev.galley.watermark.internal.io.ExceptionTranslation;
import dev.galley.watermark.internal.layout.RecipientLine;
import dev.galley.watermark.internal.marker.MarkResultBuilder;
import dev.galley.watermark.internal.pdf.draw.ColorMode;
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
                    recipientObjects.hiddenCode(), NewStream.uncompressed("", HiddenCode.content(recipient.code())));
            RecipientLineForms.define(line, recipientObjects.lines(), colorMode, shaper.digit(0), newObjects);
            // Last, so that a copy which is cut short has either no pages or both codes.
            newObjects.define(recipientObjects.pageTreeRoot(), pageTreeRoot);
            base.finish(newObjects, part);

            MarkResultBuilder result = new MarkResultBuilder(shared);
            result.addMissingCharacters(line.missing());
            return result.build(PdfMarker.MEDIA_TYPE, pages);
        });
    }
}
