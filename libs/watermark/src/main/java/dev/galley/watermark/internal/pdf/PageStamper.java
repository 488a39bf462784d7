package dev.galley.watermark.internal.pdf;

import dev.galley.watermark.internal.input.Logo;
import dev.galley.watermark.internal.layout.Placement;
import dev.galley.watermark.internal.layout.RecipientLine;
import dev.galley.watermark.internal.layout.TileGrid;
import dev.galley.watermark.internal.marker.MarkingJob;
import dev.galley.watermark.internal.pdf.content.ContentIsolation;
import dev.galley.watermark.internal.pdf.content.ContentStream;
import dev.galley.watermark.internal.pdf.draw.ColorMode;
import dev.galley.watermark.internal.pdf.draw.ContentBuilder;
import dev.galley.watermark.internal.pdf.draw.FontSet;
import dev.galley.watermark.internal.pdf.draw.GlyphRenderer;
import dev.galley.watermark.internal.pdf.draw.LogoForm;
import dev.galley.watermark.internal.pdf.draw.MarkRenderer;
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
import java.util.Optional;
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

    /** The streams that go before and after a page's own. A digit of the page number goes between each two pieces. */
    private record Wrapping(List<Reference> before, Reference after, List<Optional<Reference>> pieces) {}

    private final MarkingJob job;
    private final PdfFile file;
    private final List<PdfPage> pages;
    private final NewObjects newObjects;
    private final @Nullable RecipientObjects recipientObjects;
    private final PageResources names;
    private final FontSet fonts;
    private final @Nullable Reference logo;

    private final Map<List<COSStream>, ContentIsolation> isolations = new HashMap<>();
    private final Map<ContentStream, Reference> repairedStreams = new HashMap<>();
    private final Map<WrappingKey, Wrapping> wrappings = new HashMap<>();
    private final Map<TileGrid, List<Optional<Reference>>> renderedGrids = new HashMap<>();
    private final Map<Character, Reference> digits = new HashMap<>();
    private final Map<String, Reference> streams = new HashMap<>();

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
        GlyphRenderer glyphRenderer = new GlyphRenderer(job.layout().style(), colorMode);
        this.fonts = new FontSet(newObjects, glyphRenderer);
        Logo picture = job.layout().logo();
        this.logo = picture == null ? null : LogoForm.add(picture, glyphRenderer, newObjects);
    }

    void stamp() {
        for (int number = 1; number <= pages.size(); number++) {
            boolean selected = job.layout().selects(number, pages.size());
            if (selected || recipientObjects != null) {
                stamp(pages.get(number - 1), Integer.toString(number), selected);
            }
        }
        fonts.define();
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
        for (int i = 0; i < wrapping.pieces().size(); i++) {
            if (i > 0) {
                contents.add(digits.computeIfAbsent(number.charAt((i - 1) % number.length()), this::digit));
            }
            wrapping.pieces().get(i).ifPresent(contents::add);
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
            before.add(stream(ContentIsolation.OPENING));
        } else {
            before.add(stream(new ContentBuilder()
                    .add("q ")
                    .add("cm", HiddenCode.toPage(page.box()))
                    .add(fonts.fill(HiddenCode.WHITE, names))
                    .toString()));
            before.add(recipientObjects.hiddenCode());
            before.add(stream("Q " + ContentIsolation.OPENING));
            after.add("q ")
                    .add(
                            "cm",
                            page.box()
                                    .fromDisplayed(
                                            RecipientLine.toPage(page.box().pageSize())))
                    .add("/" + names.name(COSName.XOBJECT, recipientObjects.recipientLine()) + " Do Q\n");
        }
        if (!page.selected()) {
            return new Wrapping(before, stream(after.toString()), List.of());
        }
        Placement placement =
                job.layout().place(page.box().pageSize(), page.pageDigits(), pages.size(), recipientObjects != null);
        after.add("q ").add("cm", page.box().fromDisplayed(placement.toPage()));
        return new Wrapping(
                before, stream(after.toString()), renderedGrids.computeIfAbsent(placement.grid(), this::render));
    }

    /** Between two digits there is nothing to draw, and so no stream. */
    private List<Optional<Reference>> render(TileGrid grid) {
        List<String> pieces = MarkRenderer.render(grid, fonts, job.shaper().digit(0), logo, names);
        List<Optional<Reference>> references = new ArrayList<>();
        for (int i = 0; i < pieces.size(); i++) {
            String piece = pieces.get(i) + (i == pieces.size() - 1 ? "Q\n" : "");
            references.add(piece.isEmpty() ? Optional.empty() : Optional.of(stream(piece)));
        }
        return references;
    }

    private Reference digit(char digit) {
        return stream(MarkRenderer.renderDigit(job.shaper().digit(digit - '0'), fonts));
    }

    private Reference stream(String operators) {
        return streams.computeIfAbsent(operators, any -> newObjects.add(NewStream.compressed("", operators)));
    }
}
