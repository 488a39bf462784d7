package dev.galley.watermark.internal.pdf.read;

import java.util.List;
import org.apache.pdfbox.cos.COSDictionary;
import org.apache.pdfbox.cos.COSName;
import org.apache.pdfbox.cos.COSStream;

/**
 * A page with what it inherits.
 *
 * @param resources its own, or the ones it shares with the other pages below an ancestor
 */
public record PdfPage(COSDictionary dictionary, COSDictionary resources, PageBox box) {

    public List<COSStream> contents() {
        return DictionaryEntries.of(dictionary, COSName.CONTENTS, COSStream.class);
    }
}
