package dev.galley.watermark.internal.pdf.write;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;

import dev.galley.watermark.internal.io.ByteSink;
import java.io.ByteArrayOutputStream;
import java.util.function.Consumer;
import java.util.zip.Deflater;

/** A stream that the engine adds, ready to be written into any number of files. */
public final class NewStream {

    private static final int MIN_LENGTH_TO_COMPRESS = 600;

    /** In PDF syntax, with no {@code /Length}. */
    final byte[] entries;

    final byte[] data;
    final boolean isMetadata;

    private NewStream(String entries, byte[] data, boolean isMetadata) {
        this.entries = entries.getBytes(ISO_8859_1);
        this.data = data;
        this.isMetadata = isMetadata;
    }

    /** An uncompressed stream with these dictionary entries. Saving a few kilobytes is not worth the time. */
    public static NewStream uncompressed(String entries, CharSequence text) {
        return new NewStream(entries, text.toString().getBytes(ISO_8859_1), false);
    }

    static NewStream uncompressed(String entries, byte[] data) {
        return new NewStream(entries, data, false);
    }

    /** Three times as fast as the usual level, and about a tenth larger. */
    static NewStream quicklyCompressed(String entries, byte[] data) {
        return compressedFrom(entries, sink -> sink.accept(data, 0, data.length), Deflater.BEST_SPEED);
    }

    /** A stream that is compressed if it is long enough to gain by it. */
    public static NewStream compressed(String entries, CharSequence text) {
        return text.length() < MIN_LENGTH_TO_COMPRESS
                ? uncompressed(entries, text)
                : compressed(entries, text.toString().getBytes(ISO_8859_1));
    }

    public static NewStream compressed(String entries, byte[] data) {
        return compressedFrom(entries, sink -> sink.accept(data, 0, data.length));
    }

    /** Compresses the bytes as they come, so that they are never held uncompressed. */
    public static NewStream compressedFrom(String entries, Consumer<ByteSink> source) {
        return compressedFrom(entries, source, Deflater.DEFAULT_COMPRESSION);
    }

    private static NewStream compressedFrom(String entries, Consumer<ByteSink> source, int level) {
        Deflater deflater = new Deflater(level);
        ByteArrayOutputStream compressed = new ByteArrayOutputStream();
        byte[] chunk = new byte[4096];
        try {
            source.accept((bytes, from, to) -> {
                deflater.setInput(bytes, from, to - from);
                while (!deflater.needsInput()) {
                    compressed.write(chunk, 0, deflater.deflate(chunk));
                }
            });
            deflater.finish();
            while (!deflater.finished()) {
                compressed.write(chunk, 0, deflater.deflate(chunk));
            }
        } finally {
            deflater.end();
        }
        return new NewStream(entries + "/Filter/FlateDecode", compressed.toByteArray(), false);
    }

    /** PDF/A requires metadata to be uncompressed. */
    public static NewStream metadata(String xmp) {
        return new NewStream("/Type/Metadata/Subtype/XML", xmp.getBytes(UTF_8), true);
    }
}
