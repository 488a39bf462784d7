package dev.galley.watermark.internal.pdf;

import dev.galley.watermark.internal.pdf.draw.ResourceNamer;
import dev.galley.watermark.internal.pdf.read.PdfPage;
import dev.galley.watermark.internal.pdf.write.Reference;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.apache.pdfbox.cos.COSDictionary;
import org.apache.pdfbox.cos.COSName;

/** Adds the mark's resources to pages, under names that no page uses. A file that was marked before has some in use. */
final class PageResources implements ResourceNamer {

    private record Added(COSName category, COSName name, Reference resource) {}

    private final List<PdfPage> pages;
    private final Map<Reference, Added> named = new HashMap<>();
    private final Set<Added> onAllPages = new LinkedHashSet<>();
    private int next;

    PageResources(List<PdfPage> pages) {
        this.pages = pages;
    }

    /** Names a resource that {@link #addTo} adds to every page from here on. */
    @Override
    public String name(COSName category, Reference resource) {
        Added added = named(category, resource);
        onAllPages.add(added);
        return added.name().getName();
    }

    /** Names resources and adds them to one page. A resource has the same name on all pages. */
    ResourceNamer onlyOn(PdfPage pdfPage) {
        return (category, resource) -> {
            Added added = named(category, resource);
            add(added, pdfPage);
            return added.name().getName();
        };
    }

    void addTo(PdfPage pdfPage) {
        onAllPages.forEach(added -> add(added, pdfPage));
    }

    private Added named(COSName category, Reference resource) {
        return named.computeIfAbsent(resource, any -> new Added(category, unused(category), resource));
    }

    /** Resources that pages share are changed in place: an entry that a page does not use does it no harm. */
    private static void add(Added added, PdfPage pdfPage) {
        COSDictionary category = pdfPage.resources().getCOSDictionary(added.category());
        if (category == null) {
            category = new COSDictionary();
            pdfPage.resources().setItem(added.category(), category);
        }
        category.setItem(added.name(), added.resource());
    }

    private COSName unused(COSName category) {
        while (true) {
            COSName name = COSName.getPDFName("Gy" + next++);
            if (!isUsed(category, name)) {
                return name;
            }
        }
    }

    private boolean isUsed(COSName category, COSName name) {
        for (PdfPage pdfPage : pages) {
            COSDictionary own = pdfPage.resources().getCOSDictionary(category);
            if (own != null && own.containsKey(name)) {
                return true;
            }
        }
        return false;
    }
}
