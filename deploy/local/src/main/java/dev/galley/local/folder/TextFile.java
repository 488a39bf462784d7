package dev.galley.local.folder;

import static java.nio.charset.StandardCharsets.UTF_16;
import static java.nio.charset.StandardCharsets.UTF_8;

import dev.galley.local.LaunchFailure;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.text.Normalizer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Reads a file that a person may have saved. A legacy code page cannot be told from another, so it is refused. */
final class TextFile {

    private static final Pattern UNDECODED = Pattern.compile("[\\x00\\uFFFD]");

    private TextFile() {}

    static String read(Path file) {
        String text;
        try {
            text = decode(Files.readAllBytes(file));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        Matcher undecoded = UNDECODED.matcher(text);
        if (undecoded.find()) {
            long line = text.substring(0, undecoded.end()).lines().count();
            throw new LaunchFailure("Line " + line + " of " + file + " is not UTF-8 text. Save the file as UTF-8.");
        }
        return Normalizer.normalize(text, Normalizer.Form.NFC);
    }

    private static String decode(byte[] bytes) {
        int byteOrderMark = bytes.length < 2 ? 0 : ByteBuffer.wrap(bytes).getChar();
        return byteOrderMark == 0xFEFF || byteOrderMark == 0xFFFE
                ? new String(bytes, UTF_16)
                : new String(bytes, UTF_8).replaceFirst("^\\uFEFF", "");
    }
}
