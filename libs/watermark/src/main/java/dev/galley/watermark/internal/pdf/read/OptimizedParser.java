package dev.galley.watermark.internal.pdf.read;

import dev.galley.watermark.internal.io.SourceFile;
import java.io.IOException;
import org.apache.pdfbox.cos.COSName;
import org.apache.pdfbox.cos.COSObjectKey;
import org.apache.pdfbox.pdfparser.PDFParser;

/** PDFBox's parser with faster versions of the methods that dominate a profile. It reads the same objects. */
abstract class OptimizedParser extends PDFParser {

    private static final int NAME_BITS = 8;
    private static final int MAX_CACHED_NAME_LENGTH = 9;

    /** Names of up to nine ASCII characters, seven bits each. A file uses the same few over and over. */
    private final long[] encodedNames = new long[1 << NAME_BITS];

    private final COSName[] names = new COSName[1 << NAME_BITS];

    OptimizedParser(SourceFile source) throws IOException {
        super(source);
    }

    @Override
    protected COSName parseCOSName() throws IOException {
        long start = source.getPosition();
        source.read();
        long encoded = 0;
        for (int length = 0; !isEndOfName(source.peek()); length++) {
            int character = source.read();
            if (character > '~' || length == MAX_CACHED_NAME_LENGTH) {
                source.seek(start);
                return super.parseCOSName();
            }
            encoded = encoded << 7 | character;
        }
        int slot = (int) ((encoded * 0x9E3779B97F4A7C15L) >>> (Long.SIZE - NAME_BITS));
        if (names[slot] == null || encodedNames[slot] != encoded) {
            source.seek(start);
            names[slot] = super.parseCOSName();
            encodedNames[slot] = encoded;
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
