package dev.galley.watermark.internal.pdf;

import dev.galley.watermark.internal.layout.Placement;
import dev.galley.watermark.internal.layout.RecipientLine;
import dev.galley.watermark.internal.marker.MarkingJob;
import dev.galley.watermark.internal.pdf.content.ContentIsolation;
import dev.galley.watermark.internal.pdf.content.ContentStream;
import dev.galley.watermark.internal.pdf.draw.ColorMode;
import dev.galley.watermark.internal.pdf.draw.ContentBuilder;
import dev.galley.watermark.internal.pdf.draw.FillColors;
import dev.galley.watermark.internal.pdf.read.PageBox;
import dev.galley.watermark.internal.pdf.read.PdfFile;
import dev.galley.watermark.internal.pdf.read.PdfPage;
import dev.galley.watermark.internal.pdf.trace.HiddenCode;
import dev.galley.watermark.internal.pdf.write.NewObjects;
import dev.galley.watermark.internal.pdf.write.NewStream;
import dev.galley.watermark.internal.pdf.write.Reference;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.apache.pdfbox.cos.COSArray;
import org.apache.pdfbox.cos.COSName;
import org.apache.pdfbox.cos.COSObject;
import org.apache.pdfbox.cos.COSStream;
import org.jspecify.annotations.Nullable;

/**
 * Adds the mark to each page's list of content streams. The page's own streams stay as they are, unless they
 * have a stray {@code Q}, and pages that are alike share all that is added.
 */
final class PageStamper {

    /** Pages with equal keys get the same wrapping. */
    private record WrappingKey(PageBox box, String closing, int pageDigits, boolean selected) {}

    /** The streams that go before and after a page's own. */
    private record Wrapping(List<Reference> before, Reference after, MarkContent.@Nullable Placed mark) {}

    private final MarkingJob job;
    private final PdfFile file;
    private final List<PdfPage> pages;
    private final NewObjects newObjects;
    private final @Nullable RecipientObjects recipientObjects;
    private final PageResources names;
    private final FillColors colors;
    private final SharedStreams streams;
    private final MarkContent mark;

    private final Map<List<COSStream>, ContentIsolation> isolations = new HashMap<>();
    private final Map<ContentStream, Reference> repairedStreams = new HashMap<>();
    private final Map<WrappingKey, Wrapping> wrappings = new HashMap<>();

    /** With recipient objects, the pages become a base for recipients' copies. */
    PageStamper(
            MarkingJob job,
            PdfFile file,
            List<PdfPage> pages,
            NewObjects newObjects,
            ColorMode colorMode,
            @Nullable RecipientObjects recipientObjects) {
        this.job = job;
        this.file = file;
        this.pages = pages;
        this.newObjects = newObjects;
        this.recipientObjects = recipientObjects;
        this.names = new PageResources(pages);
        this.colors = new FillColors(colorMode, newObjects);
        this.streams = new SharedStreams(newObjects);
        this.mark = new MarkContent(job, newObjects, colorMode, colors, streams, names);
    }

    void stamp() {
        for (int number = 1; number <= pages.size(); number++) {
            boolean selected = job.layout().selects(number, pages.size());
            if (selected || recipientObjects != null) {
                stamp(pages.get(number - 1), Integer.toString(number), selected);
            }
        }
        mark.defineFonts();
    }

    private void stamp(PdfPage pdfPage, String number, boolean selected) {
        job.budget().checkTime();
        List<COSStream> original = pdfPage.contents();
        ContentIsolation isolation =
                isolations.computeIfAbsent(original, any -> ContentIsolation.of(original, file.decoder()));
        Wrapping wrapping = wrappings.computeIfAbsent(
                new WrappingKey(pdfPage.box(), isolation.closing(), number.length(), selected), this::wrapping);
        COSArray contents = new COSArray();
        wrapping.before().forEach(contents::add);
        isolation.streams().forEach(stream -> contents.add(referenceTo(stream)));
        contents.add(wrapping.after());
        if (wrapping.mark() != null) {
            wrapping.mark().addTo(contents, pdfPage, number);
        }
        pdfPage.dictionary().setItem(COSName.CONTENTS, contents);
        names.addTo(pdfPage);
    }

    private COSObject referenceTo(ContentStream original) {
        if (original.strayRestores().isEmpty()) {
            return file.reference(original.stored().getKey());
        }
        return repairedStreams.computeIfAbsent(
                original,
                any -> newObjects.add(
                        NewStream.compressedFrom("", sink -> original.copyWithoutStrayRestores(file.decoder(), sink))));
    }

    private Wrapping wrapping(WrappingKey page) {
        List<Reference> before = new ArrayList<>();
        ContentBuilder after = new ContentBuilder().add(page.closing());
        if (recipientObjects == null) {
            before.add(streams.of(ContentIsolation.OPENING));
        } else {
            before.add(streams.of(new ContentBuilder()
                    .add("q ")
                    .add("cm", HiddenCode.toPage(page.box()))
                    .add(colors.set(HiddenCode.WHITE, names))
                    .toString()));
            before.add(recipientObjects.hiddenCode());
            before.add(streams.of("Q " + ContentIsolation.OPENING));
            after.add("q ")
                    .add(
                            "cm",
                            page.box()
                                    .fromDisplayed(
                                            RecipientLine.toPage(page.box().pageSize())))
                    .add(names.draw(recipientObjects.recipientLine()) + "Q\n");
        }
        if (!page.selected()) {
            return new Wrapping(before, streams.of(after.toString()), null);
        }
        Placement placement =
                job.layout().place(page.box().pageSize(), page.pageDigits(), pages.size(), recipientObjects != null);
        MarkContent.Placed placed = mark.at(placement, page.box());
        return new Wrapping(before, streams.of(after.add(placed.opening()).toString()), placed);
    }
}
