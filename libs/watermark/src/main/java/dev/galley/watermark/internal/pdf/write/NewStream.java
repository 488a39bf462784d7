package dev.galley.watermark.internal.pdf.write;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayOutputStream;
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
        Deflater deflater = new Deflater();
        deflater.setInput(data);
        deflater.finish();
        ByteArrayOutputStream packed = new ByteArrayOutputStream();
        byte[] chunk = new byte[4096];
        while (!deflater.finished()) {
            packed.write(chunk, 0, deflater.deflate(chunk));
        }
        deflater.end();
        return new NewStream(entries + "/Filter/FlateDecode", packed.toByteArray(), false);
    }

    /** PDF/A wants metadata unpacked. */
    public static NewStream metadata(String xmp) {
        return new NewStream("/Type/Metadata/Subtype/XML", xmp.getBytes(UTF_8), true);
    }
}
