package dev.galley.watermark.internal.pdf.read;

import dev.galley.watermark.internal.io.ByteSink;
import java.util.zip.DataFormatException;
import java.util.zip.Inflater;

/** The FlateDecode filter. Like a viewer, it ignores the checksum and keeps what came before any damage. */
final class FlateFilter implements ByteSink {

    private final Inflater inflater;
    private final byte[] out;
    private final ByteSink next;
    private int headerLeft = 2;
    private boolean broken;

    FlateFilter(Inflater headerless, byte[] buffer, ByteSink next) {
        headerless.reset();
        this.inflater = headerless;
        this.out = buffer;
        this.next = next;
    }

    @Override
    public void accept(byte[] bytes, int from, int to) {
        int skipped = Math.min(headerLeft, to - from);
        headerLeft -= skipped;
        inflater.setInput(bytes, from + skipped, to - from - skipped);
        int count = out.length;
        while (!broken && !inflater.finished() && (count == out.length || !inflater.needsInput())) {
            long before = inflater.getBytesWritten();
            try {
                count = inflater.inflate(out);
            } catch (DataFormatException e) {
                broken = true;
                count = (int) (inflater.getBytesWritten() - before);
            }
            next.accept(out, 0, count);
        }
    }

    @Override
    public void end() {
        next.end();
    }
}
