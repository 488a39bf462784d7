package dev.galley.watermark.internal.pdf.write;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import dev.galley.watermark.internal.io.ByteSink;
import dev.galley.watermark.internal.io.UncheckedOutputStream;
import java.io.OutputStream;

/** A buffered output that tracks its offset in the file. */
final class PdfOutput extends OutputStream implements ByteSink {

    private static final int CAPACITY = 4 << 10;

    /** More than any number or keyword needs. */
    private static final int SHORT = 64;

    private final UncheckedOutputStream target;
    private final byte[] buffer = new byte[CAPACITY];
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
            flush();
        }
        buffer[filled++] = (byte) single;
    }

    @Override
    public void write(byte[] bytes) {
        write(bytes, 0, bytes.length);
    }

    @Override
    public void write(byte[] bytes, int offset, int length) {
        if (length > CAPACITY - filled) {
            flush();
        }
        if (length >= CAPACITY / 2) {
            flush();
            send(bytes, offset, length);
        } else {
            System.arraycopy(bytes, offset, buffer, filled, length);
            filled += length;
        }
    }

    @Override
    public void accept(byte[] bytes, int from, int to) {
        write(bytes, from, to - from);
    }

    PdfOutput text(String text) {
        int length = text.length();
        if (length > SHORT) {
            write(text.getBytes(ISO_8859_1));
            return this;
        }
        if (length > CAPACITY - filled) {
            flush();
        }
        for (int i = 0; i < length; i++) {
            buffer[filled + i] = (byte) text.charAt(i);
        }
        filled += length;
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
        if (buffer.length - filled < digits) {
            flush();
        }
        long rest = number;
        for (int at = filled + digits - 1; at >= filled; at--) {
            buffer[at] = (byte) ('0' + rest % 10);
            rest /= 10;
        }
        filled += digits;
        return this;
    }

    @Override
    public void flush() {
        if (filled > 0) {
            send(buffer, 0, filled);
            filled = 0;
        }
    }

    private void send(byte[] bytes, int offset, int length) {
        target.write(bytes, offset, length);
        flushed += length;
    }
}
