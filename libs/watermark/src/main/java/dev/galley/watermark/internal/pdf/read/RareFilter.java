package dev.galley.watermark.internal.pdf.read;

import dev.galley.watermark.internal.ByteSink;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.util.Set;
import org.apache.pdfbox.cos.COSName;
import org.apache.pdfbox.cos.COSStream;
import org.apache.pdfbox.filter.FilterFactory;

/** Any filter but the two common ones, left to PDFBox. */
final class RareFilter extends Gathered {

    /** Picture codecs unpack in memory, and have no place in the streams that are read here. */
    private static final Set<String> GENERAL = Set.of(
            "FlateDecode",
            "Fl",
            "LZWDecode",
            "LZW",
            "ASCII85Decode",
            "A85",
            "ASCIIHexDecode",
            "AHx",
            "RunLengthDecode",
            "RL");

    private final COSName filter;
    private final COSStream stream;
    private final int index;
    private final ByteSink next;

    RareFilter(COSName filter, COSStream stream, int index, ByteSink next) {
        this.filter = filter;
        this.stream = stream;
        this.index = index;
        this.next = next;
    }

    @Override
    public void end() {
        OutputStream onwards = new OutputStream() {
            @Override
            public void write(int single) {
                write(new byte[] {(byte) single}, 0, 1);
            }

            @Override
            public void write(byte[] bytes, int offset, int length) {
                next.accept(bytes, offset, offset + length);
            }
        };
        try {
            if (GENERAL.contains(filter.getName())) {
                FilterFactory.INSTANCE
                        .getFilter(filter)
                        .decode(new ByteArrayInputStream(bytes()), onwards, stream, index);
            }
        } catch (IOException damaged) {
            // Viewers show what came before the damage.
        }
        next.end();
    }
}
