package dev.galley.watermark.internal.pdf.read;

import dev.galley.watermark.internal.io.SourceFile;
import java.io.IOException;
import java.util.HashMap;
import java.util.Map;
import org.apache.pdfbox.cos.COSBase;
import org.apache.pdfbox.cos.COSDocument;
import org.apache.pdfbox.cos.COSName;
import org.apache.pdfbox.cos.COSStream;
import org.jspecify.annotations.Nullable;

/** Reads objects from a decoded object stream (ISO 32000-1, 7.5.7). */
final class ObjectStreamParser extends OptimizedParser {

    private final Map<Long, Long> offsets = new HashMap<>();

    ObjectStreamParser(COSStream stream, SourceFile decoded, COSDocument owner) throws IOException {
        super(decoded);
        document = owner;
        int first = stream.getInt(COSName.FIRST);
        for (int left = stream.getInt(COSName.N); left > 0 && source.getPosition() < first - 1; left--) {
            offsets.put(readObjectNumber(), first + readLong());
        }
    }

    @Nullable
    COSBase read(long number) throws IOException {
        Long offset = offsets.get(number);
        if (offset == null) {
            return null;
        }
        source.seek(offset);
        return parseDirObject();
    }
}
