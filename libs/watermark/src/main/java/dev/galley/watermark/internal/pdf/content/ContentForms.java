package dev.galley.watermark.internal.pdf.content;

import dev.galley.watermark.internal.pdf.read.DictionaryEntries;
import dev.galley.watermark.internal.pdf.read.PageBox;
import dev.galley.watermark.internal.pdf.read.PdfFile;
import dev.galley.watermark.internal.pdf.read.PdfPage;
import dev.galley.watermark.internal.pdf.read.StoredStream;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.apache.pdfbox.cos.COSArray;
import org.apache.pdfbox.cos.COSBase;
import org.apache.pdfbox.cos.COSDictionary;
import org.apache.pdfbox.cos.COSName;
import org.apache.pdfbox.cos.COSStream;

/**
 * Isolates a page's content without unpacking it. Its stream becomes a form XObject, which the page draws, and a viewer
 * restores the graphics state after a form whatever that leaves open (ISO 32000-1, 8.10.1). Pages for which a form is
 * not the same as content are left to {@link ContentIsolation#of}.
 */
public final class ContentForms {

    /** The spare saved states are for pdf.js, in which a stray {@code Q} reaches out of its form. */
    public static final ContentIsolation DRAWING_THE_FORM =
            new ContentIsolation(List.of(), "q q q q q q q /GyPage Do n Q Q Q Q Q Q Q Q ");

    private static final COSName NAME = COSName.getPDFName("GyPage");

    /** Less than this is read as quickly as it is made a form. */
    private static final int MIN_STORED_LENGTH = 400;

    private static final int MAX_FLATE_RATIO = 1032;

    /** The form's box must clip nothing, and old viewers allow no larger coordinate (annex C). */
    private static final int EXTENT = 32_767;

    private static final COSArray UNBOUNDED = COSArray.ofCOSIntegers(List.of(-EXTENT, -EXTENT, EXTENT, EXTENT));
    private static final Set<COSName> CONTENT_KEYS = Set.of(COSName.LENGTH, COSName.FILTER, COSName.DL);
    private static final Set<List<COSName>> FILTERS =
            Set.of(List.of(), List.of(COSName.FLATE_DECODE), List.of(COSName.ASCII85_DECODE, COSName.FLATE_DECODE));

    private final PdfFile file;
    private final ResourceCheck resourceCheck;
    private final boolean possible;

    /**
     * Tags name the page as the place of their content. A layer that is left open outlasts a form in some viewers. An
     * encrypted string in the resources cannot move to another object.
     *
     * @param allowed false if something else needs the content where it is
     */
    public ContentForms(PdfFile file, boolean allowed) {
        this.file = file;
        this.resourceCheck = new ResourceCheck(file);
        this.possible = allowed
                && !file.catalog().containsKey(COSName.STRUCT_TREE_ROOT)
                && !file.catalog().containsKey(COSName.OCPROPERTIES)
                && !file.trailer().containsKey(COSName.ENCRYPT);
    }

    /** Moves a page's content and resources into a form. Returns the page with its new resources, which hold that. */
    public Optional<PdfPage> moveContentOf(PdfPage page) {
        List<COSStream> contents = possible ? page.contents() : List.of();
        if (contents.size() != 1
                || !(contents.get(0) instanceof StoredStream content)
                || !suits(content)
                || !suits(page)
                || resourceCheck.mustStayOn(page)) {
            return Optional.empty();
        }
        content.setItem(COSName.SUBTYPE, COSName.FORM);
        content.setItem(COSName.BBOX, UNBOUNDED);
        content.setItem(COSName.RESOURCES, page.resources());
        COSDictionary resources = dictionaryOf(COSName.XOBJECT, dictionaryOf(NAME, file.reference(content.getKey())));
        page.dictionary().setItem(COSName.RESOURCES, resources);
        return Optional.of(new PdfPage(page.dictionary(), resources, page.box()));
    }

    /** A stream that could unpack to more than the limit is unpacked, and so refused if it does. */
    private boolean suits(StoredStream content) {
        return content.storedLength() >= MIN_STORED_LENGTH
                && file.budget().allowsDecompressing(content.storedLength() * MAX_FLATE_RATIO)
                && CONTENT_KEYS.containsAll(content.keySet())
                && FILTERS.contains(DictionaryEntries.of(content, COSName.FILTER, COSName.class));
    }

    /**
     * Inherited resources that are no object of their own would be repeated for each page. An annotation's appearance
     * may rely on the page's resources.
     */
    private static boolean suits(PdfPage page) {
        PageBox box = page.box();
        double reach = Math.max(Math.abs(box.x()) + box.width(), Math.abs(box.y()) + box.height());
        return reach < EXTENT / 2.0
                && (page.resources().getKey() != null
                        || page.dictionary().getItem(COSName.RESOURCES) instanceof COSDictionary)
                && DictionaryEntries.of(page.dictionary(), COSName.ANNOTS, COSDictionary.class).stream()
                        .noneMatch(annotation -> annotation.containsKey(COSName.AP));
    }

    private static COSDictionary dictionaryOf(COSName key, COSBase value) {
        COSDictionary dictionary = new COSDictionary();
        dictionary.setItem(key, value);
        return dictionary;
    }
}
