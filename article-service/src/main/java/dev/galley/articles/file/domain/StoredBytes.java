package dev.galley.articles.file.domain;

import java.util.ArrayList;
import java.util.List;

/** A file in object storage: its parts, one after the other. Objects never change, so the keys identify the bytes. */
public record StoredBytes(String mediaType, List<Part> parts) {

    /** One object. */
    public record Part(String key, long size) {}

    /** A byte range of one object. */
    public record Slice(String key, long offset, long length) {}

    public StoredBytes {
        parts = List.copyOf(parts);
    }

    public long size() {
        return parts.stream().mapToLong(Part::size).sum();
    }

    public List<String> keys() {
        return parts.stream().map(Part::key).toList();
    }

    /** A marked copy lies in its file's own folder. Anything else could be an original, or another file's. */
    public boolean liesUnder(String folder) {
        return !parts.isEmpty()
                && parts.stream()
                        .allMatch(part ->
                                part.key().startsWith(folder) && !part.key().contains("..") && part.size() >= 0);
    }

    /** The parts of objects that make up a byte range of the file. */
    public List<Slice> slices(long offset, long length) {
        List<Slice> slices = new ArrayList<>();
        long start = 0;
        for (Part part : parts) {
            long from = Math.max(offset, start);
            long to = Math.min(offset + length, start + part.size());
            if (from < to) {
                slices.add(new Slice(part.key(), from - start, to - from));
            }
            start += part.size();
        }
        return slices;
    }
}
