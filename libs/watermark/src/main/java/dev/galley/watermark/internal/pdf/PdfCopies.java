package dev.galley.watermark.internal.pdf;

import dev.galley.watermark.Copies;
import dev.galley.watermark.MarkResult;
import dev.galley.watermark.Recipient;
import dev.galley.watermark.internal.Faults;
import dev.galley.watermark.internal.Findings;
import dev.galley.watermark.internal.layout.Placement;
import dev.galley.watermark.internal.layout.RecipientLine;
import dev.galley.watermark.internal.pdf.draw.Brush;
import dev.galley.watermark.internal.pdf.draw.Drawing;
import dev.galley.watermark.internal.pdf.draw.FontSet;
import dev.galley.watermark.internal.pdf.draw.FormResources;
import dev.galley.watermark.internal.pdf.draw.Operators;
import dev.galley.watermark.internal.pdf.draw.Palette;
import dev.galley.watermark.internal.pdf.trace.HiddenCode;
import dev.galley.watermark.internal.pdf.write.Additions;
import dev.galley.watermark.internal.pdf.write.Continuation;
import dev.galley.watermark.internal.pdf.write.NewStream;
import dev.galley.watermark.internal.text.Shaper;
import java.io.IOException;
import java.io.OutputStream;

/** Finishes a base for each recipient. It holds nothing of the document but a few numbers. */
record PdfCopies(
        Continuation base, Gaps gaps, String pageTreeRoot, Palette palette, Shaper shaper, Findings shared, int pages)
        implements Copies {

    @Override
    public boolean hasBase() {
        return true;
    }

    @Override
    public MarkResult result() {
        return shared.result(PdfMarker.MEDIA_TYPE, pages);
    }

    @Override
    public MarkResult write(Recipient recipient, OutputStream part) throws IOException {
        return Faults.sorted(() -> {
            RecipientLine line = RecipientLine.of(recipient, shaper);
            Additions additions = base.additions();
            additions.define(
                    gaps.hiddenCode(),
                    NewStream.plain("", "/Artifact BMC\n" + HiddenCode.path(recipient.code()) + "f EMC\n"));
            additions.define(gaps.recipientLine(), form(line.inStrip(), additions));
            // Last, so that a copy which is cut short has either no pages or both codes.
            additions.define(gaps.pageTreeRoot(), pageTreeRoot);
            base.finish(additions, part);

            Findings findings = new Findings(shared);
            findings.missing(line.missing());
            return findings.result(PdfMarker.MEDIA_TYPE, pages);
        });
    }

    private NewStream form(Placement placement, Additions additions) {
        FontSet fonts = new FontSet(additions, new Brush(RecipientLine.INK, palette));
        FormResources resources = new FormResources();
        Operators content = new Operators().add("cm", placement.toPage());

        Drawing.of(placement.arrangement(), fonts, shaper.digit(0), null, resources)
                .forEach(content::add);
        fonts.define();

        String box = "[0 -5 " + RecipientLine.WIDTH + " " + (RecipientLine.HEIGHT + 5) + "]";
        return NewStream.plain("/Type/XObject/Subtype/Form/BBox" + box + "/Resources" + resources, content.toString());
    }
}
