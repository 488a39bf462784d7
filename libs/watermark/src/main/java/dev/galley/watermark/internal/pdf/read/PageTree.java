package dev.galley.watermark.internal.pdf.read;

import dev.galley.watermark.internal.io.ResourceBudget;
import java.awt.geom.Rectangle2D;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.Deque;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Set;
import org.apache.pdfbox.cos.COSArray;
import org.apache.pdfbox.cos.COSDictionary;
import org.apache.pdfbox.cos.COSName;
import org.jspecify.annotations.Nullable;

/** Walks the page tree without recursion, since a file decides how deep it is (ISO 32000-1, 7.7.3). */
final class PageTree {

    /** A node with the attributes in force at it. */
    private record Node(
            COSDictionary dictionary,
            @Nullable COSDictionary resources,
            @Nullable Rectangle2D media,
            @Nullable Rectangle2D crop,
            int rotation) {

        Node child(COSDictionary child) {
            return new Node(
                    child,
                    either(child.getCOSDictionary(COSName.RESOURCES), resources),
                    either(PageBox.rectangle(child.getCOSArray(COSName.MEDIA_BOX)), media),
                    either(PageBox.rectangle(child.getCOSArray(COSName.CROP_BOX)), crop),
                    child.getInt(COSName.ROTATE, rotation));
        }

        PdfPage page() {
            COSDictionary own = resources;
            if (own == null) {
                own = new COSDictionary();
                dictionary.setItem(COSName.RESOURCES, own);
            }
            return new PdfPage(
                    dictionary, own, PageBox.of(media, crop, rotation, dictionary.getFloat(COSName.USER_UNIT, 1)));
        }

        private static <T> @Nullable T either(@Nullable T own, @Nullable T inherited) {
            return own == null ? inherited : own;
        }
    }

    private PageTree() {}

    /** A page that the tree lists twice comes once. The numbers of the tree's objects are added to the set. */
    static List<PdfPage> pages(COSDictionary catalog, ResourceBudget budget, BitSet numbers) {
        COSDictionary root = catalog.getCOSDictionary(COSName.PAGES);
        if (root == null) {
            throw PdfFile.damaged("it has no page tree");
        }
        List<PdfPage> pages = new ArrayList<>();
        Set<COSDictionary> seen = Collections.newSetFromMap(new IdentityHashMap<>());
        Deque<Node> pending = new ArrayDeque<>(List.of(new Node(catalog, null, null, null, 0).child(root)));
        addNumber(catalog, numbers);
        boolean kidsMissing = false;
        while (!pending.isEmpty()) {
            Node node = pending.pop();
            if (!seen.add(node.dictionary())) {
                continue;
            }
            addNumber(node.dictionary(), numbers);
            COSArray kids = node.dictionary().getCOSArray(COSName.KIDS);
            COSName type = node.dictionary().getCOSName(COSName.TYPE);
            if (COSName.PAGE.equals(type) || (kids == null && !COSName.PAGES.equals(type))) {
                pages.add(node.page());
                budget.checkPages(pages.size());
            } else if (kids != null) {
                budget.checkPages(kids.size());
                for (int i = kids.size() - 1; i >= 0; i--) {
                    if (kids.getObject(i) instanceof COSDictionary kid) {
                        pending.push(node.child(kid));
                    } else {
                        kidsMissing = true;
                    }
                }
            }
        }
        if (pages.isEmpty()) {
            throw PdfFile.damaged("it has no pages");
        }
        if (kidsMissing && pages.size() < root.getInt(COSName.COUNT)) {
            throw PdfFile.damaged(
                    "only " + pages.size() + " of its " + root.getInt(COSName.COUNT) + " pages are there");
        }
        return pages;
    }

    private static void addNumber(COSDictionary node, BitSet numbers) {
        if (node.getKey() != null) {
            numbers.set((int) node.getKey().getNumber());
        }
    }
}
