package dev.galley.watermark.internal.image;

import dev.galley.watermark.Finding;
import dev.galley.watermark.Recipient;
import dev.galley.watermark.internal.layout.InkMap;
import dev.galley.watermark.internal.layout.LinePlace;
import dev.galley.watermark.internal.layout.LinePlacer;
import dev.galley.watermark.internal.layout.MarkLayout;
import dev.galley.watermark.internal.layout.RecipientLine;
import dev.galley.watermark.internal.layout.Sheet;
import dev.galley.watermark.internal.marker.MarkResultBuilder;
import dev.galley.watermark.internal.marker.MarkingJob;
import dev.galley.watermark.internal.text.Glyph;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Puts the mark on each frame of one file and, for a recipient, their line and their hidden code. */
final class FrameStamper {

    /** The height of the recipient's line, in pixels to the em, below which OCR begins to fail. */
    private static final int LEAST_LINE_PIXELS = 15;

    private final MarkingJob job;
    private final @Nullable Recipient recipient;
    private final int pages;
    private final MarkResultBuilder result;
    private boolean traceable;

    FrameStamper(MarkingJob job, @Nullable Recipient recipient, int pages, MarkResultBuilder result) {
        job.layout().requireSelectedPage(pages);
        this.job = job;
        this.recipient = recipient;
        this.pages = pages;
        this.result = result;
    }

    Frame stamp(Frame stored, int index) {
        Frame frame = stored.toPaintable(
                job.layout().logo() != null || !isGrey(job.layout().style().rgb()));
        // Asked before painting, so that the answer is the same for every mark and every recipient.
        boolean takesCode = PixelCodeWriter.fits(frame.pixels());
        traceable |= takesCode && index < PixelCode.FRAMES_SEARCHED;
        paint(frame, Math.min(index + 1, pages));
        if (recipient != null && takesCode) {
            PixelCodeWriter.write(recipient.code(), frame.pixels());
        }
        return frame;
    }

    /** Adds to the result what is known only after the last frame. */
    void finish() {
        result.addMissingCharacters(job.layout().missing());
        if (!traceable) {
            result.addFinding(
                    Finding.Kind.UNTRACEABLE,
                    "the image is too small or too transparent for a hidden code; only the printed code can trace a copy");
        }
    }

    private void paint(Frame frame, int page) {
        MarkLayout layout = job.layout();
        List<Glyph> digits = Integer.toString(page)
                .chars()
                .mapToObj(digit -> job.shaper().digit(digit - '0'))
                .toList();
        Sheet sheet = Sheet.untrimmed(frame.pageSize());
        LinePlace place = recipient == null ? null : placeLine(frame, sheet);
        try (FramePainter painter = new FramePainter(frame, digits)) {
            if (layout.selects(page, pages)) {
                painter.paint(layout.place(sheet, digits.size(), pages, place), layout.style(), layout.logo());
            }
            if (recipient != null && place != null) {
                RecipientLine line = RecipientLine.of(recipient, job.shaper());
                painter.paintLabel(line.placeIn(place.strip()), place.toPage());
                result.addMissingCharacters(line.missing());
            }
        }
    }

    /** A photograph has no clear place, and gets the line at its very foot. */
    private static LinePlace placeLine(Frame frame, Sheet sheet) {
        double pixel = sheet.size().height() / frame.pixels().getHeight();
        LinePlacer placer = new LinePlacer(sheet, LEAST_LINE_PIXELS * pixel);
        InkMap ink = new InkMap(sheet.size());
        ink.addEdges(frame.pixels(), 2 * LinePlacer.REACH);
        return placer.clearAtFoot(ink).orElseGet(placer::usual);
    }

    private static boolean isGrey(int rgb) {
        return rgb == (rgb & 0xFF) * 0x010101;
    }
}
