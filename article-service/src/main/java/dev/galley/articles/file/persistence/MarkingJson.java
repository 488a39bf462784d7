package dev.galley.articles.file.persistence;

import static java.util.Objects.requireNonNull;

import com.fasterxml.jackson.core.type.TypeReference;
import dev.galley.articles.database.persistence.JsonColumn;
import dev.galley.articles.file.domain.Marking;
import dev.galley.articles.file.domain.StoredBytes;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** A {@link Marking} in a JSON column. */
public record MarkingJson(
        String status,
        @Nullable String mediaType,
        @Nullable List<Part> parts,
        @Nullable List<String> notes,
        @Nullable String reason,
        @Nullable String code) {

    /** One object of a copy. */
    public record Part(String key, long size) {}

    private static final JsonColumn<MarkingJson> COLUMN = new JsonColumn<>(new TypeReference<>() {});

    public static String write(Marking marking) {
        return COLUMN.write(of(marking));
    }

    public static Marking read(String column) {
        return COLUMN.read(column).marking();
    }

    public static MarkingJson of(Marking marking) {
        if (marking instanceof Marking.Failed failed) {
            return new MarkingJson(
                    marking.status(),
                    null,
                    null,
                    null,
                    failed.reason(),
                    failed.code().orElse(null));
        }
        if (marking instanceof Marking.Pending) {
            return new MarkingJson(marking.status(), null, null, null, null, null);
        }
        StoredBytes bytes = marking.bytes();
        return new MarkingJson(
                marking.status(),
                bytes.mediaType(),
                bytes.parts().stream()
                        .map(part -> new Part(part.key(), part.size()))
                        .toList(),
                marking instanceof Marking.Ready ready ? ready.notes() : null,
                null,
                null);
    }

    public Marking marking() {
        return switch (status) {
            case "pending" -> new Marking.Pending();
            case "ready" -> new Marking.Ready(storedBytes(), requireNonNull(notes));
            case "failed" -> new Marking.Failed(requireNonNull(reason), Optional.ofNullable(code));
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
