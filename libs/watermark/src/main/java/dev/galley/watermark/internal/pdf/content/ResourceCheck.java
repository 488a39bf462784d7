package dev.galley.watermark.internal.pdf.content;

import dev.galley.watermark.internal.pdf.read.PdfFile;
import dev.galley.watermark.internal.pdf.read.PdfPage;
import java.util.ArrayDeque;
import java.util.BitSet;
import java.util.Deque;
import java.util.List;
import org.apache.pdfbox.cos.COSBase;
import org.apache.pdfbox.cos.COSDictionary;
import org.apache.pdfbox.cos.COSName;
import org.apache.pdfbox.cos.COSObject;
import org.jspecify.annotations.Nullable;

/**
 * Finds out whether resources must stay on their page. A form or a Type 3 font with no resources of its own uses the
 * page's (ISO 32000-1, 7.8.3), and some viewers look for default colour spaces only there (8.6.5.6).
 */
final class ResourceCheck {

    private static final List<COSName> WITH_CONTENT =
            List.of(COSName.XOBJECT, COSName.FONT, COSName.PATTERN, COSName.EXT_G_STATE);
    private static final List<COSName> DEFAULT_COLOR_SPACES =
            List.of(COSName.DEFAULT_GRAY, COSName.DEFAULT_RGB, COSName.DEFAULT_CMYK);

    private final PdfFile file;
    private final BitSet seen = new BitSet();
    private final Deque<COSDictionary> pending = new ArrayDeque<>();
    private @Nullable COSDictionary last;
    private boolean found;

    ResourceCheck(PdfFile file) {
        this.file = file;
    }

    /** Each object is looked at once, so after one page that needs its resources, all later ones are taken to. */
    boolean mustStayOn(PdfPage page) {
        if (found || page.resources().equals(last)) {
            return found;
        }
        last = page.resources();
        found = file.peek(last.getItem(COSName.COLORSPACE)) instanceof COSDictionary spaces
                && DEFAULT_COLOR_SPACES.stream().anyMatch(spaces::containsKey);
        addAllOf(page.resources());
        while (!found && !pending.isEmpty()) {
            found = usesThePagesResources(pending.pop());
        }
        return found;
    }

    private boolean usesThePagesResources(COSDictionary resource) {
        if (firstLook(resource.getItem(COSName.SMASK)) instanceof COSDictionary mask) {
            add(mask.getItem(COSName.G));
        }
        COSBase own = resource.getItem(COSName.RESOURCES);
        if (firstLook(own) instanceof COSDictionary resources) {
            addAllOf(resources);
        }
        COSName subtype = resource.getCOSName(COSName.SUBTYPE);
        return own == null && (COSName.FORM.equals(subtype) || COSName.TYPE3.equals(subtype));
    }

    private void addAllOf(COSDictionary resources) {
        for (COSName category : WITH_CONTENT) {
            if (firstLook(resources.getItem(category)) instanceof COSDictionary listing) {
                listing.getValues().forEach(this::add);
            }
        }
    }

    private void add(@Nullable COSBase entry) {
        if (firstLook(entry) instanceof COSDictionary resource) {
            pending.push(resource);
        }
    }

    /** Null for a reference that has been followed before. */
    private @Nullable COSBase firstLook(@Nullable COSBase entry) {
        if (entry instanceof COSObject reference && reference.getKey() != null) {
            int number = (int) reference.getKey().getNumber();
            if (number >= file.numberLimit() || seen.get(number)) {
                return null;
            }
            seen.set(number);
        }
        return file.peek(entry);
    }
}
