package dev.galley.history;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNullElse;

import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.UUID;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * One link in an article's history.
 *
 * @param sequence counts from 1
 * @param actor a username; absent when the clock or an outside recipient acted
 * @param digest the SHA-256 of the article's title, content and files at that moment
 * @param previous the hash of the entry before; 64 zeros for the first
 */
public record Entry(
        long sequence,
        Instant time,
        String action,
        @Nullable String actor,
        String digest,
        Map<String, String> details,
        String previous,
        String hash) {

    public static final String START = "0".repeat(64);

    public Entry {
        details = Collections.unmodifiableSortedMap(new TreeMap<>(details));
    }

    /** The same entry with the hash that its fields call for. */
    public Entry sealedFor(UUID article) {
        List<String> fields = new ArrayList<>(List.of(
                article.toString(),
                Long.toString(sequence),
                Long.toString(time.toEpochMilli()),
                action,
                requireNonNullElse(actor, ""),
                digest,
                previous));
        details.forEach((name, value) -> fields.addAll(List.of(name, value)));
        return new Entry(sequence, time, action, actor, digest, details, previous, sha256(fields));
    }

    private static String sha256(List<String> fields) {
        String framed = fields.stream()
                .map(field -> field.getBytes(UTF_8).length + ":" + field)
                .collect(Collectors.joining());
        try {
            return HexFormat.of().formatHex(MessageDigest.getInstance("SHA-256").digest(framed.getBytes(UTF_8)));
        } catch (NoSuchAlgorithmException e) {
            throw new IllegalStateException("Every JDK has SHA-256", e);
        }
    }
}
