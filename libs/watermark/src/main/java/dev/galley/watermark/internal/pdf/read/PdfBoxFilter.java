package dev.galley.watermark.internal.pdf.read;

import dev.galley.watermark.internal.io.ByteSink;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.util.Set;
import org.apache.pdfbox.cos.COSDictionary;
import org.apache.pdfbox.cos.COSName;
import org.apache.pdfbox.cos.COSStream;
import org.apache.pdfbox.filter.FilterFactory;

/** Decodes with PDFBox any filter that {@link FlateFilter} and {@link Ascii85Filter} do not handle. */
final class PdfBoxFilter extends BufferingSink {

    /** Image codecs are left out: they decode in memory, and do not belong in the streams that are read here. */
    private static final Set<String> SUPPORTED = Set.of(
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

    private static final int MAX_ROW_BYTES = 1 << 20;

    private final COSName filter;
    private final COSStream stream;
    private final int index;
    private final ByteSink next;

    PdfBoxFilter(COSName filter, COSStream stream, int index, ByteSink next) {
        DictionaryEntries.of(stream, COSName.DECODE_PARMS, COSDictionary.class).forEach(PdfBoxFilter::checkRowLength);
        DictionaryEntries.of(stream, COSName.DP, COSDictionary.class).forEach(PdfBoxFilter::checkRowLength);
        this.filter = filter;
        this.stream = stream;
        this.index = index;
        this.next = next;
    }

    /** PDFBox allocates a predictor's rows before it reads any data. */
    private static void checkRowLength(COSDictionary parameters) {
        double bits = (double) parameters.getInt(COSName.COLUMNS, 1)
                * parameters.getInt(COSName.COLORS, 1)
                * parameters.getInt(COSName.BITS_PER_COMPONENT, Byte.SIZE);
        if (parameters.getInt(COSName.PREDICTOR) > 1 && (bits < 1 || bits > (double) MAX_ROW_BYTES * Byte.SIZE)) {
            throw PdfFile.damaged("a stream has rows of an impossible length");
        }
    }

    @Override
    public void end() {
        OutputStream toNext = new OutputStream() {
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
            if (SUPPORTED.contains(filter.getName())) {
                FilterFactory.INSTANCE
                        .getFilter(filter)
                        .decode(new ByteArrayInputStream(bytes()), toNext, stream, index);
            }
        } catch (IOException damaged) {
            // Viewers show what came before the damage.
        }
        next.end();
    }
}
