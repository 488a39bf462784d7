package dev.galley.watermark.internal.pdf.write;

import dev.galley.watermark.internal.pdf.read.DictionaryEntries;
import dev.galley.watermark.internal.pdf.read.PdfFile;
import dev.galley.watermark.internal.pdf.read.PdfPage;
import dev.galley.watermark.internal.pdf.read.StoredObject;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Set;
import org.apache.pdfbox.cos.COSBase;
import org.apache.pdfbox.cos.COSDictionary;
import org.apache.pdfbox.cos.COSName;
import org.apache.pdfbox.cos.COSStream;
import org.jspecify.annotations.Nullable;

/**
 * Finds pages that are not in the page tree: deleted ones to which a bookmark, a link or a tag still points, and hidden
 * templates (ISO 32000-1, 12.7.6). No viewer shows them, so they would go out unmarked and unseen by the
 * reviewer.
 */
final class DeletedPages {

    /** A page has one of these names, even if it lacks its type. */
    static final List<COSName> NAMES = List.of(COSName.PAGE, COSName.MEDIA_BOX, COSName.CONTENTS);

    private static final Set<COSName> TYPES = Set.of(COSName.PAGE, COSName.getPDFName("Template"));

    private final PdfFile file;
    private final BitSet dropped = new BitSet();
    private final List<COSDictionary> pages = new ArrayList<>();
    private @Nullable BitSet shownAnnotations;
    private boolean withheld;

    DeletedPages(PdfFile file) {
        this.file = file;
    }

    /** Drops an object if it is a deleted page, and with it the annotations and fields that are on no other page. */
    void inspect(int number, @Nullable COSBase value) {
        if (!file.pageTree().get(number) && value instanceof COSDictionary page && isPage(page)) {
            dropped.set(number);
            BitSet annotations = new BitSet();
            addAnnotations(page, annotations);
            annotations.andNot(shownAnnotations());
            dropped.or(annotations);
            for (COSDictionary annotation : DictionaryEntries.of(page, COSName.ANNOTS, COSDictionary.class)) {
                file.budget().checkTime();
                dropFieldsAbove(annotation);
            }
            pages.add(page);
        }
    }

    /** Removes what the pages found so far have left in the structure tree, and in the resources of other pages. */
    void removeWhatTheyLeft(List<PdfPage> shown) {
        if (!pages.isEmpty()) {
            TagText.removeOfPages(file.catalog(), this::isDropped);
            withheld |= new SharedResources(file, shown).removeUnusedOf(pages);
            pages.clear();
        }
    }

    /** Whether an object that would be written must be left out. */
    boolean withholds(int number) {
        withheld |= dropped.get(number);
        return dropped.get(number);
    }

    /** False if nothing led to the pages, as to any other object that is not in use. */
    boolean wereWithheld() {
        return withheld;
    }

    /** A field holds the value that its widgets show. */
    private void dropFieldsAbove(COSDictionary widget) {
        COSDictionary field = widget.getCOSDictionary(COSName.PARENT);
        while (field != null && field.getKey() != null && !isDropped(field) && hasOnlyDroppedKids(field)) {
            dropped.set((int) field.getKey().getNumber());
            field = field.getCOSDictionary(COSName.PARENT);
        }
    }

    private boolean hasOnlyDroppedKids(COSDictionary field) {
        List<COSDictionary> kids = DictionaryEntries.of(field, COSName.KIDS, COSDictionary.class);
        return !kids.isEmpty()
                && kids.stream().allMatch(this::isDropped)
                && !shownAnnotations().get((int) field.getKey().getNumber());
    }

    private boolean isDropped(COSDictionary object) {
        return object.getKey() != null && dropped.get((int) object.getKey().getNumber());
    }

    private static boolean isPage(COSDictionary object) {
        COSName type = object.getCOSName(COSName.TYPE);
        if (object instanceof COSStream || (type != null && !TYPES.contains(type))) {
            return false;
        }
        return type != null
                || ((object.containsKey(COSName.PARENT) || object.containsKey(COSName.MEDIA_BOX))
                        && !object.containsKey(COSName.RECT)
                        && !DictionaryEntries.of(object, COSName.CONTENTS, COSStream.class)
                                .isEmpty());
    }

    private BitSet shownAnnotations() {
        if (shownAnnotations == null) {
            shownAnnotations = (BitSet) file.pageTree().clone();
            for (StoredObject object : file.objects()) {
                if (file.pageTree().get(object.number()) && file.valueOf(object) instanceof COSDictionary page) {
                    addAnnotations(page, shownAnnotations);
                }
            }
        }
        return shownAnnotations;
    }

    private static void addAnnotations(COSDictionary page, BitSet numbers) {
        for (COSDictionary annotation : DictionaryEntries.of(page, COSName.ANNOTS, COSDictionary.class)) {
            if (annotation.getKey() != null && annotation.containsKey(COSName.RECT)) {
                numbers.set((int) annotation.getKey().getNumber());
            }
        }
    }
}
