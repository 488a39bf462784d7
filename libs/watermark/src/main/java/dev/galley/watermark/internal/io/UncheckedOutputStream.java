package dev.galley.watermark.internal.io;

import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;

/** Makes a failure to write unchecked, so that it is not taken for a damaged file: see {@link ExceptionTranslation}. */
public final class UncheckedOutputStream extends OutputStream {

    private final OutputStream out;

    public UncheckedOutputStream(OutputStream out) {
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
