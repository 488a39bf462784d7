package dev.galley.watermark.internal.pdf.read;

import java.util.ArrayList;
import java.util.List;
import org.apache.pdfbox.cos.COSArray;
import org.apache.pdfbox.cos.COSBase;
import org.apache.pdfbox.cos.COSDictionary;
import org.apache.pdfbox.cos.COSName;

/** Reads dictionary entries that hold either one value or an array of them. */
public final class DictionaryEntries {

    private DictionaryEntries() {}

    /** The values of the type, with references followed; anything else in the entry is passed over. */
    public static <T extends COSBase> List<T> of(COSDictionary dictionary, COSName key, Class<T> type) {
        COSBase value = dictionary.getDictionaryObject(key);
        if (!(value instanceof COSArray array)) {
            return type.isInstance(value) ? List.of(type.cast(value)) : List.of();
        }
        List<T> values = new ArrayList<>(array.size());
        for (int i = 0; i < array.size(); i++) {
            COSBase element = array.getObject(i);
            if (type.isInstance(element)) {
                values.add(type.cast(element));
            }
        }
        return values;
    }
}
