package dev.galley.watermark.internal.pdf.read;

import dev.galley.watermark.internal.Source;
import java.io.IOException;
import org.apache.pdfbox.cos.COSName;
import org.apache.pdfbox.cos.COSObjectKey;
import org.apache.pdfbox.pdfparser.PDFParser;

/** PDFBox's parser with short cuts for what a profile shows it spending most on. It reads the same objects. */
abstract class QuickParser extends PDFParser {

    private static final int NAME_BITS = 8;
    private static final int LONGEST_SHORT_NAME = 9;

    /** Names of up to nine ASCII characters, seven bits each. A file uses the same few over and over. */
    private final long[] spellings = new long[1 << NAME_BITS];

    private final COSName[] names = new COSName[1 << NAME_BITS];

    QuickParser(Source source) throws IOException {
        super(source);
    }

    @Override
    protected COSName parseCOSName() throws IOException {
        long start = source.getPosition();
        source.read();
        long spelling = 0;
        for (int length = 0; !isEndOfName(source.peek()); length++) {
            int character = source.read();
            if (character > '~' || length == LONGEST_SHORT_NAME) {
                source.seek(start);
                return super.parseCOSName();
            }
            spelling = spelling << 7 | character;
        }
        int slot = (int) ((spelling * 0x9E3779B97F4A7C15L) >>> (Long.SIZE - NAME_BITS));
        if (names[slot] == null || spellings[slot] != spelling) {
            source.seek(start);
            names[slot] = super.parseCOSName();
            spellings[slot] = spelling;
        }
        return names[slot];
    }

    @Override
    protected void skipSpaces() throws IOException {
        while (isWhitespace(source.peek())) {
            source.read();
        }
        if (source.peek() == '%') {
            super.skipSpaces();
        }
    }

    /** PDFBox would copy its whole cross-reference table into a cache for each object stream. */
    @Override
    protected COSObjectKey getObjectKey(long number, int generation) {
        return new COSObjectKey(number, generation);
    }
}
