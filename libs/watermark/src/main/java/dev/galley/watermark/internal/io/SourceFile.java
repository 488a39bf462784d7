package dev.galley.watermark.internal.io;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.util.Objects.requireNonNull;

import dev.galley.watermark.Limits;
import java.io.EOFException;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import org.apache.pdfbox.io.RandomAccessRead;
import org.apache.pdfbox.io.RandomAccessReadView;
import org.jspecify.annotations.Nullable;

/**
 * Random access to a file's bytes through a buffer, the window, which holds all of a small file or a few kilobytes of a
 * large one. Parsers read byte by byte, so that path is an array access. Any loop over a file seeks sooner or later, so
 * {@link #seek} checks the time limit.
 */
public final class SourceFile implements RandomAccessRead {

    private static final int MAX_SIZE_IN_MEMORY = 4 << 20;
    private static final int WINDOW = 8 << 10;
    private static final int LOOK_BEHIND = 256;
    private static final int CHUNK = 256 << 10;

    private final @Nullable FileChannel file;
    private final long length;
    private final ResourceBudget budget;
    private final byte[] window;
    private byte[] chunk = {};
    private long windowStart;
    private int windowLength;
    private int cursor;
    private int seeks;

    private SourceFile(@Nullable FileChannel file, long length, byte[] window, ResourceBudget budget) {
        this.file = file;
        this.length = length;
        this.window = window;
        this.windowLength = file == null ? window.length : 0;
        this.budget = budget;
    }

    public static SourceFile open(Path path, Limits limits) throws IOException {
        new ResourceBudget(limits).checkFileSize(Files.size(path));
        return ofAnySize(path, limits);
    }

    /** Skips the size limit. A marked file may be larger than its original was allowed to be. */
    public static SourceFile ofAnySize(Path path, Limits limits) throws IOException {
        ResourceBudget budget = new ResourceBudget(limits);
        long length = Files.size(path);
        return length <= MAX_SIZE_IN_MEMORY
                ? of(Files.readAllBytes(path), budget)
                : new SourceFile(FileChannel.open(path), length, new byte[WINDOW], budget);
    }

    public static SourceFile of(byte[] bytes, Limits limits) {
        ResourceBudget budget = new ResourceBudget(limits);
        budget.checkFileSize(bytes.length);
        return of(bytes, budget);
    }

    public static SourceFile of(byte[] bytes, ResourceBudget budget) {
        return new SourceFile(null, bytes.length, bytes, budget);
    }

    public ResourceBudget budget() {
        return budget;
    }

    /** A range of the file as one character a byte. It is shorter if the file ends first. */
    public String text(long start, int count) {
        return new String(bytes(start, count), ISO_8859_1);
    }

    /** A copy of a range of the file. It is shorter if the file ends first. */
    public byte[] bytes(long start, int count) {
        long from = Math.min(start, length);
        int size = (int) Math.min(count, length - from);
        if (file == null) {
            return Arrays.copyOfRange(window, (int) from, (int) from + size);
        }
        byte[] bytes = new byte[size];
        fill(ByteBuffer.wrap(bytes), from);
        return bytes;
    }

    public boolean startsWith(long start, String text) {
        byte[] found = bytes(start, text.length());
        for (int i = 0; i < found.length; i++) {
            if (found[i] != text.charAt(i)) {
                return false;
            }
        }
        return found.length == text.length();
    }

    /** All of the file, not to be changed, or null if it is too large to be held in memory. */
    public byte @Nullable [] inMemory() {
        return file == null ? window : null;
    }

    /** Passes a range of the file to a sink, without a buffer in between if the file is in memory. */
    public void copyTo(long start, long count, ByteSink sink) {
        if (file != null && chunk.length == 0) {
            chunk = new byte[CHUNK];
        }
        for (long at = start; at < start + count; at += CHUNK) {
            int size = (int) Math.min(CHUNK, start + count - at);
            if (file == null) {
                sink.accept(window, (int) at, (int) at + size);
            } else {
                fill(ByteBuffer.wrap(chunk, 0, size), at);
                sink.accept(chunk, 0, size);
            }
        }
    }

    @Override
    public int read() {
        return cursor < windowLength || moveWindow() ? window[cursor++] & 0xff : -1;
    }

    @Override
    public int peek() {
        return cursor < windowLength || moveWindow() ? window[cursor] & 0xff : -1;
    }

    /** Reads all that is asked for, unless the file ends first. */
    @Override
    public int read(byte[] into, int offset, int wanted) {
        int count = (int) Math.min(wanted, length - getPosition());
        if (count <= 0) {
            return wanted == 0 ? 0 : -1;
        }
        if (count <= windowLength - cursor) {
            System.arraycopy(window, cursor, into, offset, count);
        } else {
            fill(ByteBuffer.wrap(into, offset, count), getPosition());
        }
        seek(getPosition() + count);
        return count;
    }

    @Override
    public void seek(long position) {
        if ((++seeks & 0xff) == 0) {
            budget.checkTime();
        }
        long clamped = Math.max(0, Math.min(position, length));
        if (clamped < windowStart || clamped > windowStart + windowLength) {
            windowStart = clamped;
            windowLength = 0;
        }
        cursor = (int) (clamped - windowStart);
    }

    @Override
    public void rewind(int bytes) {
        seek(getPosition() - bytes);
    }

    private boolean moveWindow() {
        long position = getPosition();
        if (position >= length) {
            return false;
        }
        windowStart = Math.max(0, position - LOOK_BEHIND);
        windowLength = (int) Math.min(window.length, length - windowStart);
        cursor = (int) (position - windowStart);
        fill(ByteBuffer.wrap(window, 0, windowLength), windowStart);
        return true;
    }

    private void fill(ByteBuffer buffer, long from) {
        budget.checkTime();
        try {
            for (long position = from; buffer.hasRemaining(); ) {
                int count = requireNonNull(file).read(buffer, position);
                if (count < 0) {
                    throw new EOFException("the file shrank while it was being read");
                }
                position += count;
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    @Override
    public long getPosition() {
        return windowStart + cursor;
    }

    @Override
    public long length() {
        return length;
    }

    @Override
    public boolean isEOF() {
        return getPosition() >= length;
    }

    @Override
    public RandomAccessReadView createView(long start, long count) {
        return new RandomAccessReadView(this, start, count);
    }

    @Override
    public boolean isClosed() {
        return file != null && !file.isOpen();
    }

    @Override
    public void close() throws IOException {
        if (file != null) {
            file.close();
        }
    }
}
