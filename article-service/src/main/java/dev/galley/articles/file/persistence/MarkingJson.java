package dev.galley.articles.file.persistence;

import static java.util.Objects.requireNonNull;

import dev.galley.articles.file.domain.Marking;
import dev.galley.articles.file.domain.StoredBytes;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A {@link Marking} in a JSON column. */
public record MarkingJson(
        String status,
        @Nullable String mediaType,
        @Nullable List<Part> parts,
        @Nullable List<String> notes,
        @Nullable String reason) {

    /** One object of a copy. */
    public record Part(String key, long size) {}

    public static MarkingJson of(Marking marking) {
        if (marking instanceof Marking.Failed failed) {
            return new MarkingJson(marking.status(), null, null, null, failed.reason());
        }
        if (marking instanceof Marking.Pending) {
            return new MarkingJson(marking.status(), null, null, null, null);
        }
        StoredBytes bytes = marking.bytes();
        return new MarkingJson(
                marking.status(),
                bytes.mediaType(),
                bytes.parts().stream()
                        .map(part -> new Part(part.key(), part.size()))
                        .toList(),
                marking instanceof Marking.Ready ready ? ready.notes() : null,
                null);
    }

    public Marking marking() {
        return switch (status) {
            case "pending" -> new Marking.Pending();
            case "ready" -> new Marking.Ready(storedBytes(), requireNonNull(notes));
            case "failed" -> new Marking.Failed(requireNonNull(reason));
            case "off" -> new Marking.Off(storedBytes());
            default -> throw new IllegalStateException("No marking has the status " + status);
        };
    }

    private StoredBytes storedBytes() {
        return new StoredBytes(
                requireNonNull(mediaType),
                requireNonNull(parts).stream()
                        .map(part -> new StoredBytes.Part(part.key(), part.size()))
                        .toList());
    }
}
