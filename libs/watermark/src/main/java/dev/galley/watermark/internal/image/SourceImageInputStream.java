package dev.galley.watermark.internal.image;

import dev.galley.watermark.internal.io.SourceFile;
import javax.imageio.stream.ImageInputStreamImpl;

/** Lets image readers seek in a source, where their own streams would keep all of it in memory. */
final class SourceImageInputStream extends ImageInputStreamImpl {

    private final SourceFile source;

    SourceImageInputStream(SourceFile source) {
        this.source = source;
    }

    @Override
    public int read() {
        bitOffset = 0;
        source.seek(streamPos);
        int single = source.read();
        streamPos += single < 0 ? 0 : 1;
        return single;
    }

    @Override
    public int read(byte[] into, int offset, int length) {
        bitOffset = 0;
        source.seek(streamPos);
        int count = source.read(into, offset, length);
        streamPos += Math.max(0, count);
        return count;
    }

    @Override
    public long length() {
        return source.length();
    }
}
