package dev.galley.watermark.internal.pdf;

import dev.galley.watermark.internal.pdf.draw.MarkRenderer;
import dev.galley.watermark.internal.pdf.read.PdfPage;
import dev.galley.watermark.internal.pdf.write.Reference;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.apache.pdfbox.cos.COSDictionary;
import org.apache.pdfbox.cos.COSName;

/** Adds the mark's resources to pages, under names that no page uses. A file that was marked before has some in use. */
final class PageResources implements MarkRenderer.ResourceNamer {

    private record Added(COSName category, COSName name, Reference resource) {}

    private final List<PdfPage> pages;
    private final Map<Reference, Added> added = new LinkedHashMap<>();
    private int next;

    PageResources(List<PdfPage> pages) {
        this.pages = pages;
    }

    @Override
    public String name(COSName category, Reference resource) {
        return added.computeIfAbsent(resource, any -> new Added(category, unused(category), resource))
                .name()
                .getName();
    }

    /** Resources that pages share are changed in place: an entry that a page does not use does it no harm. */
    void addTo(PdfPage pdfPage) {
        for (Added one : added.values()) {
            COSDictionary named = pdfPage.resources().getCOSDictionary(one.category());
            if (named == null) {
                named = new COSDictionary();
                pdfPage.resources().setItem(one.category(), named);
            }
            named.setItem(one.name(), one.resource());
        }
    }

    private COSName unused(COSName category) {
        while (true) {
            COSName name = COSName.getPDFName("Gy" + next++);
            if (pages.stream()
                    .map(pdfPage -> pdfPage.resources().getCOSDictionary(category))
                    .noneMatch(named -> named != null && named.containsKey(name))) {
                return name;
            }
        }
    }
}
