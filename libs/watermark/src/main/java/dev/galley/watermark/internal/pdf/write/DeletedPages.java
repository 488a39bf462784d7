package dev.galley.watermark.internal.pdf.write;

import dev.galley.watermark.internal.pdf.read.DictionaryEntries;
import dev.galley.watermark.internal.pdf.read.PdfFile;
import dev.galley.watermark.internal.pdf.read.StoredObject;
import java.util.BitSet;
import java.util.List;
import org.apache.pdfbox.cos.COSBase;
import org.apache.pdfbox.cos.COSDictionary;
import org.apache.pdfbox.cos.COSName;
import org.apache.pdfbox.cos.COSStream;
import org.jspecify.annotations.Nullable;

/**
 * Finds pages that are not in the page tree, but to which a bookmark, a link or a tag still points. No viewer shows
 * them, so they would go out unmarked and unseen by the reviewer.
 */
final class DeletedPages {

    /** A page has one of these names, even if it lacks its type. */
    static final List<COSName> NAMES = List.of(COSName.PAGE, COSName.MEDIA_BOX, COSName.CONTENTS);

    /** What a structure element or a reference to marked content can hold of its page's text. */
    private static final List<COSName> TEXT_OF_TAGS =
            List.of(COSName.ACTUAL_TEXT, COSName.ALT, COSName.E, COSName.T, COSName.getPDFName("Stm"));

    private final PdfFile file;
    private final BitSet dropped = new BitSet();
    private @Nullable BitSet shownAnnotations;

    DeletedPages(PdfFile file) {
        this.file = file;
    }

    /** Drops an object if it is a deleted page, and with it the annotations that are on no other page. */
    void inspect(int number, @Nullable COSBase value) {
        if (!file.pageTree().get(number) && value instanceof COSDictionary page && isPage(page)) {
            dropped.set(number);
            BitSet annotations = new BitSet();
            addAnnotations(page, annotations);
            annotations.andNot(shownAnnotations());
            dropped.or(annotations);
        }
    }

    boolean wereFound() {
        return !dropped.isEmpty();
    }

    boolean isDropped(int number) {
        return dropped.get(number);
    }

    /** The tags of a deleted page stay in the structure tree, without their text. */
    static void removeTextOfTag(COSDictionary tag) {
        TEXT_OF_TAGS.forEach(tag::removeItem);
        tag.removeItem(COSName.PG);
    }

    private static boolean isPage(COSDictionary object) {
        COSName type = object.getCOSName(COSName.TYPE);
        if (object instanceof COSStream || (type != null && !type.equals(COSName.PAGE))) {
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
