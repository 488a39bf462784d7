package dev.galley.articles.file.domain;

import dev.galley.articles.input.domain.Text;
import java.text.Normalizer;
import java.util.Map;
import java.util.regex.Pattern;

/** What a file was called where it came from. It is only ever shown, and is no part of a path or an object key. */
public record FileName(String value) {

    private static final int MAX_LENGTH = 255;

    /** Direction overrides could make {@code fdp.exe} read as {@code exe.pdf}. */
    private static final Pattern OVERRIDES = Pattern.compile("[\\u202A-\\u202E\\u2066-\\u2069]");

    private static final Pattern CONVERTED = Pattern.compile("(?i)\\.(webp|bmp)$");
    private static final Map<String, String> EXTENSIONS = Map.of("image/jpeg", ".jpg", "image/png", ".png");

    /** Drops the folders that some clients send, and composes the accents that macOS stores apart. */
    public static FileName parse(String sent) {
        String last = sent.substring(Math.max(sent.lastIndexOf('/'), sent.lastIndexOf('\\')) + 1);
        String plain = Normalizer.normalize(OVERRIDES.matcher(last).replaceAll(""), Normalizer.Form.NFC);
        return new FileName(Text.singleLine("filename", plain, MAX_LENGTH));
    }

    /** The name under which bytes of this type are saved: marking turns a WebP, and some BMPs, into another format. */
    public FileName forMediaType(String mediaType) {
        String extension = EXTENSIONS.get(mediaType);
        return extension == null ? this : new FileName(CONVERTED.matcher(value).replaceFirst(extension));
    }
}
