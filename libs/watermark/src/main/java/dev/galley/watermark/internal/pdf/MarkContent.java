package dev.galley.watermark.internal.pdf;

import dev.galley.watermark.internal.layout.Placement;
import dev.galley.watermark.internal.layout.TileGrid;
import dev.galley.watermark.internal.marker.MarkingJob;
import dev.galley.watermark.internal.pdf.draw.ColorMode;
import dev.galley.watermark.internal.pdf.draw.ContentBuilder;
import dev.galley.watermark.internal.pdf.draw.ContentPieces;
import dev.galley.watermark.internal.pdf.draw.FillColors;
import dev.galley.watermark.internal.pdf.draw.FontSet;
import dev.galley.watermark.internal.pdf.draw.GlyphRenderer;
import dev.galley.watermark.internal.pdf.draw.OutlineRenderer;
import dev.galley.watermark.internal.pdf.draw.ResourceNamer;
import dev.galley.watermark.internal.pdf.draw.TextRenderer;
import dev.galley.watermark.internal.pdf.read.PageBox;
import dev.galley.watermark.internal.pdf.read.PdfPage;
import dev.galley.watermark.internal.pdf.write.NewObjects;
import dev.galley.watermark.internal.pdf.write.Reference;
import dev.galley.watermark.internal.text.Glyph;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.apache.pdfbox.cos.COSArray;

/**
 * The content streams that draw a mark: the outlines that are seen, and then invisible text, which a search finds. They
 * are split wherever a digit of the page number goes. Pages share the pieces and put shared digits between them, so a
 * numbered page costs a few references and no stream of its own.
 */
final class MarkContent {

    private static final String INVISIBLE = "3 Tr\n";

    private record PiecesKey(TileGrid grid, String moveToText) {}

    /**
     * @param streams absent where there is nothing to draw between two digits
     * @param outlineDigits how many of the digits between the streams are outlines; the rest are text
     */
    private record Pieces(List<Optional<Reference>> streams, int outlineDigits) {}

    private final MarkingJob job;
    private final FillColors colors;
    private final SharedStreams streams;
    private final PageResources names;
    private final FontSet fonts;
    private final OutlineRenderer outlines;
    private final Map<PiecesKey, Pieces> renderedPieces = new HashMap<>();

    MarkContent(
            MarkingJob job,
            NewObjects newObjects,
            ColorMode colorMode,
            FillColors colors,
            SharedStreams streams,
            PageResources names) {
        this.job = job;
        this.colors = colors;
        this.streams = streams;
        this.names = names;
        this.fonts = FontSet.invisible(newObjects);
        this.outlines = new OutlineRenderer(
                newObjects,
                new GlyphRenderer(job.layout().style(), colorMode),
                job.layout().logo());
    }

    /** The mark on pages of one size. */
    final class Placed {

        private final Placement placement;
        private final String opening;
        private final Pieces pieces;

        private Placed(Placement placement, PageBox box) {
            String moveToText = job.layout()
                    .placeSearchableText(placement.grid().block(), box.pageSize())
                    .map(text -> "Q " + moveTo(text, box))
                    .orElse("");
            this.placement = placement;
            this.opening = moveTo(placement, box);
            this.pieces = renderedPieces.computeIfAbsent(
                    new PiecesKey(placement.grid(), moveToText), MarkContent.this::render);
        }

        /** The operators that go before the streams. They save a graphics state, which the last stream restores. */
        String opening() {
            return opening;
        }

        Placement placement() {
            return placement;
        }

        /** The operators for all that is seen of the mark on one page. */
        String outlines(String number, ResourceNamer resources) {
            ContentPieces content = new ContentPieces();
            outlines.render(placement.grid(), resources, content);
            List<String> between = content.pieces();
            ContentBuilder whole =
                    new ContentBuilder().add(opening).beginWatermark().add(between.get(0));
            for (int i = 0; i < content.gaps(); i++) {
                whole.add(outlines.renderDigit(digit(number, i), resources)).add(between.get(i + 1));
            }
            return whole.add("EMC Q\n").toString();
        }

        void addTo(COSArray contents, PdfPage pdfPage, String number) {
            pieces.streams().get(0).ifPresent(contents::add);
            for (int i = 0; i < pieces.streams().size() - 1; i++) {
                Glyph digit = digit(number, i);
                contents.add(streams.of(
                        i < pieces.outlineDigits()
                                ? outlines.renderDigit(digit, names.onlyOn(pdfPage))
                                : TextRenderer.renderDigit(digit, fonts)));
                pieces.streams().get(i + 1).ifPresent(contents::add);
            }
        }
    }

    Placed at(Placement placement, PageBox box) {
        return new Placed(placement, box);
    }

    /** Adds the fonts to the file, once all pages have their mark. */
    void defineFonts() {
        fonts.define();
    }

    /** A mark may show the page number several times. */
    private Glyph digit(String number, int index) {
        return job.shaper().digit(number.charAt(index % number.length()) - '0');
    }

    private static String moveTo(Placement placement, PageBox box) {
        return new ContentBuilder()
                .add("q ")
                .add("cm", box.fromDisplayed(placement.toPage()))
                .toString();
    }

    private Pieces render(PiecesKey key) {
        ContentPieces content = new ContentPieces();
        content.current().beginWatermark();
        outlines.render(key.grid(), names, content);
        int outlineDigits = content.gaps();
        // Nothing is painted in this colour, but PDF/A counts the one in force as used.
        content.current()
                .add("EMC\n" + key.moveToText())
                .beginWatermark()
                .add(colors.set(job.layout().style().rgb(), names) + INVISIBLE);
        TextRenderer.render(key.grid().block(), fonts, job.shaper().digit(0), names, content);
        content.current().add("EMC Q\n");
        return new Pieces(
                content.pieces().stream()
                        .map(piece -> piece.isEmpty() ? Optional.<Reference>empty() : Optional.of(streams.of(piece)))
                        .toList(),
                outlineDigits);
    }
}
