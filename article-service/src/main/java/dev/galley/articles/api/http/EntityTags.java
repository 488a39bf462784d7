package dev.galley.articles.api.http;

import dev.galley.articles.crypto.domain.Digest;
import io.vertx.core.http.HttpServerRequest;
import java.util.Arrays;
import java.util.List;

/** Writes and compares entity tags (RFC 9110, section 8.8.3). */
public final class EntityTags {

    private EntityTags() {}

    public static String of(Object value) {
        return "\"" + value + "\"";
    }

    public static String of(List<String> fields) {
        return of(Digest.ofFields(fields).hex().substring(0, 32));
    }

    public static List<String> listedIn(String header) {
        return Arrays.stream(header.split(",", -1)).map(String::strip).toList();
    }

    /** Whether the caller already has this version, by the weak comparison that If-None-Match calls for. */
    public static boolean isCached(HttpServerRequest request, String tag) {
        String header = request.getHeader("If-None-Match");
        return header != null
                && listedIn(header).stream()
                        .anyMatch(held -> held.equals("*") || held.equals(tag) || held.equals("W/" + tag));
    }
}
