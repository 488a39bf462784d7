package dev.galley.watermark.internal.pdf;

import dev.galley.watermark.internal.io.SourceFile;
import dev.galley.watermark.internal.layout.InkMap;
import dev.galley.watermark.internal.layout.LinePlace;
import dev.galley.watermark.internal.layout.LinePlacer;
import dev.galley.watermark.internal.layout.PageSize;
import dev.galley.watermark.internal.layout.Sheet;
import dev.galley.watermark.internal.pdf.read.PdfPage;
import dev.galley.watermark.internal.pdf.scan.Geometry;
import dev.galley.watermark.internal.pdf.scan.Paint;
import dev.galley.watermark.internal.pdf.scan.PaintScanner;
import java.awt.geom.AffineTransform;
import java.awt.geom.Rectangle2D;
import java.io.IOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.jspecify.annotations.Nullable;

/** Finds a place for the recipient's line on each page of one file, from the page's content. */
final class FreeSpaceFinder {

    /** Rendering a scanned page takes a few tenths of a second. Later pages are taken to be like the first. */
    private static final int MAX_RENDERED_PAGES = 6;

    /** What covers this share of a page's width and height is a background, or a picture with margins of its own. */
    private static final double LARGE = 0.2;

    private final PaintScanner scanner;
    private final SourceFile source;
    private final Map<PageSize, InkMap> inkOfPictures = new HashMap<>();
    private final Map<Sheet, LinePlace> lastPlaces = new HashMap<>();
    private final List<Integer> crowdedPages = new ArrayList<>();
    private final List<Integer> unreadPages = new ArrayList<>();
    private @Nullable PDDocument document;
    private int renderedPages;

    FreeSpaceFinder(PaintScanner scanner, SourceFile source) {
        this.scanner = scanner;
        this.source = source;
    }

    LinePlace find(PdfPage page, int number, Sheet sheet) {
        InkMap ink = new InkMap(sheet.size());
        InkMap pictures = new InkMap(sheet.size());
        AffineTransform toDisplayed = PageGeometry.toDisplayed(page.box());
        boolean complete = scanner.scanPage(page, toDisplayed, sheet.trim(), paint -> {
            if (paint.kind() == Paint.Kind.TEXT || paint.kind() == Paint.Kind.LINE || !isLarge(paint.area(), sheet)) {
                ink.add(paint.area());
            } else if (paint.kind() == Paint.Kind.IMAGE) {
                pictures.add(paint.area());
            }
        });
        for (Annotation annotation : Annotation.shownOn(page)) {
            Rectangle2D area = Geometry.bounds(toDisplayed, annotation.rectangle());
            if (!isLarge(area, sheet)) {
                ink.add(area);
            }
        }
        if (!complete) {
            unreadPages.add(number);
        }
        LinePlace last = lastPlaces.get(sheet);
        if (!complete && last != null && LinePlacer.isClear(last, ink)) {
            return last;
        }
        LinePlacer placer = new LinePlacer(sheet, 0);
        LinePlace place = placer.best(ink);
        if (complete && !LinePlacer.isClear(place, pictures)) {
            ink.add(inkOfPictures(number, sheet.size()));
            place = placer.best(ink);
        }
        if (complete && LinePlacer.covers(place, ink)) {
            crowdedPages.add(number);
        }
        lastPlaces.put(sheet, place);
        return place;
    }

    /** The numbers of the pages on which the line hides something. */
    List<Integer> crowdedPages() {
        return crowdedPages;
    }

    /** The numbers of the pages whose content could not all be read, so that the line may hide something. */
    List<Integer> unreadPages() {
        return unreadPages;
    }

    private static boolean isLarge(Rectangle2D area, Sheet sheet) {
        return area.getWidth() > LARGE * sheet.size().width()
                && area.getHeight() > LARGE * sheet.size().height();
    }

    private InkMap inkOfPictures(int number, PageSize size) {
        InkMap ink = new InkMap(size);
        if (renderedPages == MAX_RENDERED_PAGES) {
            return inkOfPictures.getOrDefault(size, ink);
        }
        renderedPages++;
        try {
            if (document == null) {
                // It is never closed, since that would close the source.
                document = PageRenderer.open(source);
            }
            ink.addEdges(PageRenderer.renderWithoutText(document, number - 1, source.budget()), 1);
        } catch (IOException | RuntimeException unreadable) {
            // The line is then placed as if the picture were blank.
            source.budget().checkTime();
        }
        inkOfPictures.computeIfAbsent(size, InkMap::new).add(ink);
        return ink;
    }
}
