package dev.galley.articles.input.domain;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.nio.ByteBuffer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.HexFormat;
import java.util.Optional;
import java.util.regex.Pattern;

/** Decodes a text file the way editors and spreadsheets save one. */
public final class TextFileDecoder {

    private static final Charset WINDOWS_1252 = Charset.forName("windows-1252");
    private static final char REPLACEMENT = '\uFFFD';
    private static final Pattern LINE_END = Pattern.compile("\\r{1,2}\\n|\\r");
    private static final Pattern LEADING_MARKS = Pattern.compile("^\\uFEFF+");
    private static final Pattern BINARY = Pattern.compile("[\\x00-\\x08\\x0E-\\x19]");

    private TextFileDecoder() {}

    /** Gives the text without a byte-order mark, and with {@code \n} for every kind of line end. */
    public static String decode(String field, byte[] bytes) {
        Optional<Charset> marked = charsetMarkedIn(bytes);
        String text = marked.map(charset -> strictly(charset, bytes))
                .orElseGet(() -> strictly(UTF_8, bytes).or(() -> asLegacy(field, bytes)))
                .filter(decoded -> !BINARY.matcher(decoded).find() && !decoded.startsWith("%PDF-"))
                .orElseThrow(() -> Refusal.invalid(field, "is not a text file in UTF-8, UTF-16 or Windows-1252"));
        return LINE_END.matcher(LEADING_MARKS.matcher(text).replaceFirst("")).replaceAll("\n");
    }

    private static Optional<Charset> charsetMarkedIn(byte[] bytes) {
        String start = HexFormat.of().formatHex(bytes, 0, Math.min(bytes.length, 4));
        if (start.startsWith("efbbbf")) {
            return Optional.of(UTF_8);
        }
        if (start.equals("fffe0000") || start.equals("0000feff")) {
            return Optional.of(Charset.forName("UTF-32"));
        }
        if (start.startsWith("fffe") || start.startsWith("feff")) {
            return Optional.of(StandardCharsets.UTF_16);
        }
        return unmarkedUtf16(bytes);
    }

    /** Spaces, digits and line ends put a zero in every other byte of UTF-16, whatever the script. */
    private static Optional<Charset> unmarkedUtf16(byte[] bytes) {
        int[] zeros = new int[2];
        for (int i = 0; i < bytes.length; i++) {
            zeros[i % 2] += bytes[i] == 0 ? 1 : 0;
        }
        if (Math.max(zeros[0], zeros[1]) < Math.max(2, bytes.length / 50)) {
            return Optional.empty();
        }
        return Optional.of(zeros[0] > zeros[1] ? StandardCharsets.UTF_16BE : StandardCharsets.UTF_16LE);
    }

    /** Accented letters in Windows-1252 almost never form valid UTF-8. A file in which most do is UTF-8 with damage. */
    private static Optional<String> asLegacy(String field, byte[] bytes) {
        String lenient = new String(bytes, UTF_8);
        long broken = lenient.chars().filter(c -> c == REPLACEMENT).count();
        if (lenient.chars().filter(c -> c > 127).count() > 2 * broken
                && !BINARY.matcher(lenient).find()) {
            long line = 1
                    + lenient.chars()
                            .limit(lenient.indexOf(REPLACEMENT))
                            .filter(c -> c == '\n')
                            .count();
            throw Refusal.invalid(field, "is UTF-8 but for a stray byte in line " + line + "; retype that line");
        }
        return strictly(WINDOWS_1252, bytes);
    }

    private static Optional<String> strictly(Charset charset, byte[] bytes) {
        try {
            return Optional.of(
                    charset.newDecoder().decode(ByteBuffer.wrap(bytes)).toString());
        } catch (CharacterCodingException notThisCharset) {
            return Optional.empty();
        }
    }
}
