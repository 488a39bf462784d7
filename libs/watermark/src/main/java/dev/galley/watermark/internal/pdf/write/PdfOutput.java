package dev.galley.watermark.internal.pdf.write;

import dev.galley.watermark.internal.io.UncheckedOutputStream;
import java.io.OutputStream;
import java.util.Arrays;

/** A buffered output that tracks its offset in the file. */
final class PdfOutput extends OutputStream {

    private static final int SMALL = 4 << 10;
    private static final int LARGE = 64 << 10;

    private final UncheckedOutputStream target;
    private byte[] buffer = new byte[SMALL];
    private int filled;
    private long flushed;

    PdfOutput(OutputStream target, long startOffset) {
        this.target = new UncheckedOutputStream(target);
        this.flushed = startOffset;
    }

    long offset() {
        return flushed + filled;
    }

    @Override
    public void write(int single) {
        if (filled == buffer.length) {
            makeRoom();
        }
        buffer[filled++] = (byte) single;
    }

    @Override
    public void write(byte[] bytes) {
        write(bytes, 0, bytes.length);
    }

    @Override
    public void write(byte[] bytes, int offset, int length) {
        if (length >= LARGE) {
            flush();
            send(bytes, offset, length);
            return;
        }
        for (int done = 0; done < length; ) {
            if (filled == buffer.length) {
                makeRoom();
            }
            int count = Math.min(length - done, buffer.length - filled);
            System.arraycopy(bytes, offset + done, buffer, filled, count);
            filled += count;
            done += count;
        }
    }

    PdfOutput text(String text) {
        for (int i = 0; i < text.length(); i++) {
            write(text.charAt(i));
        }
        return this;
    }

    PdfOutput number(long number) {
        if (number < 0) {
            return text(Long.toString(number));
        }
        int digits = 1;
        for (long rest = number; rest > 9; rest /= 10) {
            digits++;
        }
        return padded(number, digits);
    }

    PdfOutput padded(long number, int digits) {
        if (buffer.length - filled < digits) {
            makeRoom();
        }
        long rest = number;
        for (int at = filled + digits - 1; at >= filled; at--) {
            buffer[at] = (byte) ('0' + rest % 10);
            rest /= 10;
        }
        filled += digits;
        return this;
    }

    private void makeRoom() {
        if (buffer.length < LARGE) {
            buffer = Arrays.copyOf(buffer, buffer.length * 2);
        } else {
            flush();
        }
    }

    @Override
    public void flush() {
        send(buffer, 0, filled);
        filled = 0;
    }

    private void send(byte[] bytes, int offset, int length) {
        target.write(bytes, offset, length);
        flushed += length;
    }
}
