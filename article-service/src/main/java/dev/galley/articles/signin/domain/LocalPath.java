package dev.galley.articles.signin.domain;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import java.net.URLDecoder;
import java.net.URLEncoder;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Where to go after signing in. It comes from a link that anyone can write, so it must not lead to another site. */
public record LocalPath(String value) {

    public static final LocalPath HOME = new LocalPath("/");

    /** Browsers read {@code //host} and {@code /\host} as other sites, and drop tabs and line breaks before they do. */
    private static final Pattern FORMAT = Pattern.compile("/(?!/)[A-Za-z0-9._~!$&'()*+,;=:@/?%-]{0,2000}");

    private static final Pattern BROKEN_ESCAPE = Pattern.compile("%(?!\\p{XDigit}{2})");

    public static LocalPath orHome(@Nullable String text) {
        boolean local = text != null
                && FORMAT.matcher(text).matches()
                && !BROKEN_ESCAPE.matcher(text).find();
        return local ? new LocalPath(requireNonNull(text)) : HOME;
    }

    public static LocalPath decode(String encoded) {
        return BROKEN_ESCAPE.matcher(encoded).find() ? HOME : orHome(URLDecoder.decode(encoded, UTF_8));
    }

    /** Fit for a query or a cookie. */
    public String encoded() {
        return URLEncoder.encode(value, UTF_8);
    }
}
