package dev.galley.watermark.internal.pdf.write;

import dev.galley.watermark.internal.pdf.read.DictionaryEntries;
import java.util.ArrayDeque;
import java.util.Collections;
import java.util.Deque;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import org.apache.pdfbox.cos.COSDictionary;
import org.apache.pdfbox.cos.COSName;
import org.jspecify.annotations.Nullable;

/** Removes what tags hold of a deleted page's text. The tags themselves stay in the structure tree. */
final class TagText {

    /** What a structure element or a reference to marked content can hold of its page's text. */
    private static final List<COSName> KEYS =
            List.of(COSName.ACTUAL_TEXT, COSName.ALT, COSName.E, COSName.T, COSName.getPDFName("Stm"));

    private static final class Tag {
        final COSDictionary dictionary;
        final @Nullable Tag parent;
        boolean cleared;

        Tag(COSDictionary dictionary, @Nullable Tag parent) {
            this.dictionary = dictionary;
            this.parent = parent;
        }
    }

    private TagText() {}

    static void removeFrom(COSDictionary tag) {
        KEYS.forEach(tag::removeItem);
    }

    /** An element's text stands for all that is below it (ISO 32000-1, 14.9.4), so those above a tag lose theirs too. */
    static void removeOfPages(COSDictionary catalog, Predicate<COSDictionary> isDeleted) {
        Set<COSDictionary> seen = Collections.newSetFromMap(new IdentityHashMap<>());
        Deque<Tag> pending = new ArrayDeque<>();
        DictionaryEntries.of(catalog, COSName.STRUCT_TREE_ROOT, COSDictionary.class)
                .forEach(root -> pending.push(new Tag(root, null)));
        while (!pending.isEmpty()) {
            Tag tag = pending.pop();
            if (tag.dictionary.getDictionaryObject(COSName.PG) instanceof COSDictionary page && isDeleted.test(page)) {
                for (Tag above = tag; above != null && !above.cleared; above = above.parent) {
                    removeFrom(above.dictionary);
                    above.cleared = true;
                }
            }
            if (seen.add(tag.dictionary)) {
                DictionaryEntries.of(tag.dictionary, COSName.K, COSDictionary.class)
                        .forEach(kid -> pending.push(new Tag(kid, tag)));
            }
        }
    }
}
