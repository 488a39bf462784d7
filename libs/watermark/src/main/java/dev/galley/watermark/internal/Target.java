package dev.galley.watermark.internal;

import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;

/** Where a marked file goes. A failure to write is the machine's, and so unchecked: see {@link Faults}. */
public final class Target extends OutputStream {

    private final OutputStream out;

    public Target(OutputStream out) {
        this.out = out;
    }

    @Override
    public void write(int single) {
        write(new byte[] {(byte) single}, 0, 1);
    }

    @Override
    public void write(byte[] bytes, int offset, int length) {
        try {
            out.write(bytes, offset, length);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
