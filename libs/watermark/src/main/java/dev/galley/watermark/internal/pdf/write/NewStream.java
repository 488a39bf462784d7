package dev.galley.watermark.internal.pdf.write;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;

import dev.galley.watermark.internal.ByteSink;
import java.io.ByteArrayOutputStream;
import java.util.function.Consumer;
import java.util.zip.Deflater;

/** A stream that the engine adds, ready to be written into any number of files. */
public final class NewStream {

    private static final int WORTH_PACKING = 200;

    final String entries;
    final byte[] data;
    final boolean isMetadata;

    private NewStream(String entries, byte[] data, boolean isMetadata) {
        this.entries = entries;
        this.data = data;
        this.isMetadata = isMetadata;
    }

    /** A stream as it is, with these entries in its dictionary. Packing costs more time than a few kilobytes. */
    public static NewStream plain(String entries, CharSequence text) {
        return new NewStream(entries, text.toString().getBytes(ISO_8859_1), false);
    }

    /** A stream that is packed if it is long enough to gain by it. */
    public static NewStream packed(String entries, CharSequence text) {
        return text.length() < WORTH_PACKING
                ? plain(entries, text)
                : packed(entries, text.toString().getBytes(ISO_8859_1));
    }

    public static NewStream packed(String entries, byte[] data) {
        return packedFrom(entries, sink -> sink.accept(data, 0, data.length));
    }

    /** Packs the bytes as they come, so that they are never held unpacked. */
    public static NewStream packedFrom(String entries, Consumer<ByteSink> source) {
        Deflater deflater = new Deflater();
        ByteArrayOutputStream packed = new ByteArrayOutputStream();
        byte[] chunk = new byte[4096];
        try {
            source.accept((bytes, from, to) -> {
                deflater.setInput(bytes, from, to - from);
                while (!deflater.needsInput()) {
                    packed.write(chunk, 0, deflater.deflate(chunk));
                }
            });
            deflater.finish();
            while (!deflater.finished()) {
                packed.write(chunk, 0, deflater.deflate(chunk));
            }
        } finally {
            deflater.end();
        }
        return new NewStream(entries + "/Filter/FlateDecode", packed.toByteArray(), false);
    }

    /** PDF/A wants metadata unpacked. */
    public static NewStream metadata(String xmp) {
        return new NewStream("/Type/Metadata/Subtype/XML", xmp.getBytes(UTF_8), true);
    }
}
