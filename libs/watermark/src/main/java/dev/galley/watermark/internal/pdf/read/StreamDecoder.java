package dev.galley.watermark.internal.pdf.read;

import dev.galley.watermark.internal.io.ByteSink;
import dev.galley.watermark.internal.io.ResourceBudget;
import java.util.List;
import java.util.zip.Inflater;
import org.apache.pdfbox.cos.COSDictionary;
import org.apache.pdfbox.cos.COSName;
import org.apache.pdfbox.cos.COSStream;
import org.jspecify.annotations.Nullable;

/** Decrypts and decompresses one file's streams, one after another, within its budget. */
public final class StreamDecoder implements AutoCloseable {

    private static final int CHUNK = 8 << 10;

    private final ResourceBudget budget;
    private @Nullable Inflater inflater;
    private byte[] binary = {};
    private byte[] inflated = {};
    private @Nullable StreamCipher cipher;

    StreamDecoder(ResourceBudget budget) {
        this.budget = budget;
    }

    void decryptWith(@Nullable StreamCipher cipher) {
        this.cipher = cipher;
    }

    public byte[] decodeWhole(COSStream stream) {
        BufferingSink whole = new BufferingSink();
        decode(stream, whole);
        return whole.bytes();
    }

    public void decode(COSStream stream, ByteSink target) {
        ByteSink sink = chain(stream, target);
        ((StoredStream) stream).copyStoredTo(sink);
        sink.end();
    }

    /** Built from the last filter to the first. */
    private ByteSink chain(COSStream stream, ByteSink target) {
        List<COSName> filters = filters(stream);
        boolean plain = stream.getDictionaryObject(COSName.DECODE_PARMS, COSName.DP) == null;
        ByteSink sink = target;
        for (int i = filters.size() - 1; i >= 0; i--) {
            COSName filter = filters.get(i);
            boolean once = filters.indexOf(filter) == i;
            if (filter.equals(COSName.ASCII85_DECODE) && once) {
                binary = binary.length == 0 ? new byte[CHUNK] : binary;
                sink = new Ascii85Filter(binary, i == filters.size() - 1 ? counted(sink) : sink);
            } else if (filter.equals(COSName.FLATE_DECODE) && once && plain) {
                sink = inflating(counted(sink));
            } else if (!filter.equals(COSName.CRYPT)) {
                sink = new PdfBoxFilter(filter, stream, i, counted(sink));
            }
        }
        if (filters.isEmpty()) {
            sink = counted(sink);
        }
        return cipher != null && isEncrypted(stream, filters, cipher) ? cipher.decrypting(stream.getKey(), sink) : sink;
    }

    private ByteSink inflating(ByteSink next) {
        if (inflater == null) {
            inflater = new Inflater(true);
            inflated = new byte[CHUNK];
        }
        return new FlateFilter(inflater, inflated, next);
    }

    private ByteSink counted(ByteSink next) {
        return new ByteSink() {
            @Override
            public void accept(byte[] bytes, int from, int to) {
                budget.spendDecompressed(to - from);
                next.accept(bytes, from, to);
            }

            @Override
            public void end() {
                next.end();
            }
        };
    }

    private static boolean isEncrypted(COSStream stream, List<COSName> filters, StreamCipher cipher) {
        COSName type = stream.getCOSName(COSName.TYPE);
        return !COSName.XREF.equals(type)
                && (cipher.coversMetadata() || !COSName.METADATA.equals(type))
                && !(filters.contains(COSName.CRYPT) && namesNoCipher(stream));
    }

    private static boolean namesNoCipher(COSStream stream) {
        return DictionaryEntries.of(stream, COSName.DECODE_PARMS, COSDictionary.class).stream()
                .map(parameters -> parameters.getCOSName(COSName.NAME))
                .allMatch(name -> name == null || name.equals(COSName.IDENTITY));
    }

    private static List<COSName> filters(COSStream stream) {
        return DictionaryEntries.of(stream, COSName.FILTER, COSName.class);
    }

    @Override
    public void close() {
        if (inflater != null) {
            inflater.end();
        }
    }
}
