package dev.galley.watermark.internal.pdf;

import dev.galley.watermark.internal.layout.LinePlace;
import dev.galley.watermark.internal.layout.Sheet;
import dev.galley.watermark.internal.layout.Strip;
import dev.galley.watermark.internal.pdf.draw.ContentBuilder;
import dev.galley.watermark.internal.pdf.draw.ResourceNamer;
import dev.galley.watermark.internal.pdf.read.PageBox;
import dev.galley.watermark.internal.pdf.read.PdfPage;
import dev.galley.watermark.internal.pdf.trace.HiddenCode;
import dev.galley.watermark.internal.pdf.write.NewObjects;
import dev.galley.watermark.internal.pdf.write.Reference;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** What the pages of a base draw of their recipient: the hidden code beneath their content, and the line above it. */
final class RecipientContent {

    private final NewObjects newObjects;
    private final FreeSpaceFinder freeSpace;
    private final Reference hiddenCode;
    private final Map<Strip, Reference> lines = new LinkedHashMap<>();

    RecipientContent(NewObjects newObjects, FreeSpaceFinder freeSpace) {
        this.newObjects = newObjects;
        this.freeSpace = freeSpace;
        this.hiddenCode = newObjects.reserve();
    }

    LinePlace placeLine(PdfPage page, int number, Sheet sheet) {
        return freeSpace.find(page, number, sheet);
    }

    /** The streams that go before a page's own. The last one goes on with the operators that follow. */
    List<Reference> hiddenCode(PageBox box, String white, String following, SharedStreams streams) {
        String opening = new ContentBuilder()
                .add("q ")
                .add("cm", HiddenCode.toPage(box))
                .add(white)
                .toString();
        return List.of(streams.of(opening), hiddenCode, streams.of("Q " + following));
    }

    String line(LinePlace place, PageBox box, ResourceNamer resources) {
        Reference form = lines.computeIfAbsent(place.strip(), any -> newObjects.reserve());
        return new ContentBuilder()
                .add("q ")
                .add("cm", box.fromDisplayed(place.toPage()))
                .add(resources.draw(form) + "Q\n")
                .toString();
    }

    /** What is left for each part to define, once all pages are done. */
    RecipientObjects objects() {
        return new RecipientObjects(lines, hiddenCode, newObjects.reserve());
    }
}
