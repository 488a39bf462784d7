package dev.galley.watermark.internal.pdf.read;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import dev.galley.watermark.internal.io.ByteSink;
import java.util.function.Consumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.apache.pdfbox.cos.COSName;

/** Reports every name in content, and also what only looks like one, in a string or in an inline image. */
public final class NameCollector implements ByteSink {

    /** A name has at most 127 bytes (ISO 32000-1, annex C), each of which may be escaped. */
    private static final int MAX_LENGTH = 3 * 127;

    private static final Pattern ESCAPE = Pattern.compile("#(\\p{XDigit}{2})");

    private final Consumer<String> names;
    private final StringBuilder name = new StringBuilder();
    private boolean inName;

    /** Each name is reported as by {@link #textOf}. */
    public NameCollector(Consumer<String> names) {
        this.names = names;
    }

    /** One character for each byte. */
    public static String textOf(COSName name) {
        return new String(name.getBytes(), ISO_8859_1);
    }

    @Override
    public void accept(byte[] bytes, int from, int to) {
        for (int at = from; at < to; at++) {
            if (!CharacterKinds.isRegular(bytes[at])) {
                end();
                inName = bytes[at] == '/';
            } else if (inName && name.length() < MAX_LENGTH) {
                name.append((char) (bytes[at] & 0xff));
            }
        }
    }

    @Override
    public void end() {
        if (inName) {
            names.accept(ESCAPE.matcher(name)
                    .replaceAll(escape ->
                            Matcher.quoteReplacement(Character.toString(Integer.parseInt(escape.group(1), 16)))));
            name.setLength(0);
            inName = false;
        }
    }
}
