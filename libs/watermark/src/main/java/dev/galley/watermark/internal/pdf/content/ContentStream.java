package dev.galley.watermark.internal.pdf.content;

import dev.galley.watermark.internal.io.ByteSink;
import dev.galley.watermark.internal.pdf.read.StreamDecoder;
import java.util.List;
import org.apache.pdfbox.cos.COSStream;

/**
 * One of a page's content streams.
 *
 * @param strayRestores the offset in the decoded stream of each {@code Q} that has no {@code q}. In the original it
 *     restores nothing, but it would match the {@code q} of {@link ContentIsolation} and change how the page looks.
 */
public record ContentStream(COSStream stored, List<Long> strayRestores) {

    private static final byte[] BLANK = {' '};

    /** Decodes the stream, with a space in the place of each stray {@code Q}. */
    public void copyWithoutStrayRestores(StreamDecoder decoder, ByteSink target) {
        decoder.decode(stored, new ByteSink() {
            private long passed;
            private int blanked;

            @Override
            public void accept(byte[] bytes, int from, int to) {
                long origin = passed - from;
                passed += to - from;
                int at = from;
                while (blanked < strayRestores.size() && strayRestores.get(blanked) < passed) {
                    int stray = (int) (strayRestores.get(blanked++) - origin);
                    target.accept(bytes, at, stray);
                    target.accept(BLANK, 0, 1);
                    at = stray + 1;
                }
                target.accept(bytes, at, to);
            }
        });
    }
}
