package dev.galley.articles.upload.http;

import dev.galley.articles.crypto.domain.Digest;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.SortedMap;

/**
 * A multipart request whose part {@code file} lies in a temporary file.
 *
 * @param fields the other parts; empty ones are left out
 */
public record Upload(
        Path path, String filename, String mediaType, long size, Digest sha256, SortedMap<String, String> fields) {

    public Optional<String> field(String name) {
        return Optional.ofNullable(fields.get(name));
    }

    /** The same for the same upload, whatever boundary it came with. */
    public String fingerprint() {
        return Digest.ofFields(List.of(filename, sha256.hex(), fields.toString()))
                .hex();
    }
}
