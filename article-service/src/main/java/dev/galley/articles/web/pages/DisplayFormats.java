package dev.galley.articles.web.pages;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.quarkus.qute.TemplateExtension;
import java.net.URLEncoder;
import java.time.Instant;
import java.time.ZoneOffset;
import java.time.format.DateTimeFormatter;
import java.util.Locale;

/** How values read on a page. Templates call these as if the values had them: {@code {file.size.asSize}}. */
@TemplateExtension
public final class DisplayFormats {

    private static final DateTimeFormatter TIME =
            DateTimeFormatter.ofPattern("d MMMM uuuu, HH:mm 'UTC'", Locale.US).withZone(ZoneOffset.UTC);

    private DisplayFormats() {}

    /** For a browser without scripts; times.js puts the reader's own zone in its place. */
    public static String inUtc(Instant time) {
        return TIME.format(time);
    }

    public static String asSize(Long bytes) {
        return bytes < 1_000_000
                ? Math.max(1, bytes / 1_000) + " KB"
                : String.format(Locale.ROOT, "%.1f MB", bytes / 1e6);
    }

    public static String withNoun(Number count, String noun) {
        return String.format(Locale.US, "%,d %s%s", count.longValue(), noun, count.longValue() == 1 ? "" : "s");
    }

    /** A keyword such as {@code review-requested}, as a label. */
    public static String asLabel(String keyword) {
        return capitalised(keyword.replace('-', ' '));
    }

    public static String urlEncoded(String value) {
        return URLEncoder.encode(value, UTF_8);
    }

    /** For a comparison inside a tag's parameters, where Qute has no {@code ==}. */
    public static boolean is(String keyword, String other) {
        return keyword.equals(other);
    }

    /** The API's refusals begin with a field's name and end without a full stop. */
    public static String asSentence(String words) {
        return capitalised(words) + (words.endsWith(".") ? "" : ".");
    }

    private static String capitalised(String words) {
        return words.isEmpty() ? words : Character.toUpperCase(words.charAt(0)) + words.substring(1);
    }
}
