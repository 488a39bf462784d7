package dev.galley.watermark.internal.pdf.write;

import java.util.HashSet;
import java.util.Set;
import java.util.function.Consumer;
import org.apache.pdfbox.cos.COSDictionary;
import org.apache.pdfbox.cos.COSName;

/**
 * A change to dictionaries, made just before each is written.
 *
 * @param keys the change must do nothing to a dictionary that has none of these, since such a one may be copied unparsed
 */
public record DictionaryEdit(Set<COSName> keys, Consumer<COSDictionary> change) {

    public DictionaryEdit andThen(DictionaryEdit next) {
        Set<COSName> both = new HashSet<>(keys);
        both.addAll(next.keys);
        return new DictionaryEdit(both, change.andThen(next.change));
    }
}
